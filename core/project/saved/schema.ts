import { z } from 'zod';
import { overrideSchema } from '../../export/installation/installation-edits.ts';
import type { GivenDevice } from '../../placement/given-device.ts';
import { DEVICE_KINDS } from '../../schedule/device.ts';
import { catalogueSchema } from '../../schedule/hardware/catalogue.ts';
import { MOST_ITEMS } from '../../schedule/hardware/check-catalogue.ts';
import { scheduleSchema } from '../../schedule/format.ts';
import { DEPLOYMENTS } from '../../plan/simulate.ts';
import type { SiteMounting } from '../mountings.ts';
import {
  CONTROLS,
  DISPLAY_UNITS,
  MOST_STOREYS,
  PROJECT_VERSION,
  type AgentSettings,
  type Backdrop,
  type GivenDevices,
  type JobDetails,
  type PlanInputs,
  type Project,
  type SourceFile,
  type Storey,
} from '../project.ts';
import { editsSchema, point, storedFloorSchema, type FieldsOf } from './floor-schema.ts';
import { settingsSchema } from './settings-schema.ts';

export const PROJECT_FORMAT = 'searchlight-project';

const texts = z.array(z.string());

const givenDevice = z.strictObject({
  id: z.string().min(1),
  at: point,
  isNew: z.boolean().optional(),
  kind: z.enum(DEVICE_KINDS).optional(),
  model: z.string().optional(),
  angle: z.number().optional(),
} satisfies FieldsOf<GivenDevice>);

/** Its shape only, and strictly: a figure that is not known here may be a limit of the device. */
const [deviceItem, extraItem] = catalogueSchema.element.options;
const catalogue = z
  .array(z.discriminatedUnion('kind', [deviceItem.strict(), extraItem.strict()]))
  .max(MOST_ITEMS)
  .nullable();

const inputs = {
  given: z.strictObject({
    guards: z.array(givenDevice).refine(haveOwnIds, 'an id is used twice'),
    notes: texts,
    source: z.string(),
    added: texts,
  } satisfies FieldsOf<GivenDevices>),
  settings: settingsSchema,
  agents: z.strictObject({
    control: z.enum(CONTROLS),
    deploy: z.enum(DEPLOYMENTS),
    travelSpeed: z.number(),
    sweepEarly: z.boolean(),
  } satisfies FieldsOf<AgentSettings>),
} satisfies FieldsOf<PlanInputs>;

const mounting = z.strictObject({
  id: z.string().min(1),
  at: point,
  ...overrideSchema('a device').shape,
} satisfies FieldsOf<SiteMounting>);

/** `entry` names a file of the archive. */
const file = { name: z.string(), entry: z.string() };

const ordinal = z.int().min(1).optional();

const details = z.strictObject({
  client: z.string(),
  site: z.string(),
  author: z.string(),
  date: z.string(),
  revision: z.string(),
  currency: z.string(),
  logo: z.strictObject(file).nullable(),
  cableAllowance: z.number(),
} satisfies FieldsOf<JobDetails>);

const storey = z.strictObject({
  id: z.int().min(0).max(1e9),
  name: z.string(),
  source: z
    .strictObject({ ...file, page: ordinal, storey: ordinal } satisfies FieldsOf<
      Omit<SourceFile, 'bytes'> & typeof file
    >)
    .nullable(),
  backdrop: z
    .strictObject({ ...file, at: point, metresPerPixel: z.number().positive() } satisfies FieldsOf<
      Omit<Backdrop, 'bytes'> & typeof file
    >)
    .nullable(),
  edits: editsSchema,
  floor: storedFloorSchema.nullable(),
  equipmentRoom: point.nullable(),
  ...inputs,
  plan: z
    .strictObject({ schedule: scheduleSchema, madeFrom: z.strictObject({ floor: z.string(), ...inputs, catalogue }) })
    .nullable(),
  mountings: z.array(mounting).default([]),
} satisfies FieldsOf<Storey>);

export const manifestSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION),
  displayUnits: z.enum(DISPLAY_UNITS),
  catalogue,
  details,
  storeys: z.array(storey).min(1).max(MOST_STOREYS).refine(haveOwnIds, 'an id is used twice'),
} satisfies FieldsOf<Project & { format: string }>);

function haveOwnIds(items: { id: unknown }[]): boolean {
  return new Set(items.map(({ id }) => id)).size === items.length;
}
