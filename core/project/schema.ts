import { z } from 'zod';
import { overrideSchema } from '../export/installation/installation-edits.ts';
import type { FloorOptions } from '../floor/index.ts';
import { checkedOptions } from '../plan/plan-options.ts';
import { scheduleSchema } from '../schedule/format.ts';
import { DEPLOYMENTS } from '../plan/simulate.ts';
import type { SiteMounting } from './mountings.ts';
import {
  CONTROLS,
  DEFAULT_SETTINGS,
  DISPLAY_UNITS,
  MOST_STOREYS,
  PROJECT_VERSION,
  type AgentSettings,
  type Backdrop,
  type GivenDevices,
  type PlanInputs,
  type PlanSettings,
  type Project,
  type Storey,
} from './project.ts';

export const PROJECT_FORMAT = 'searchlight-project';

/** Makes it a type error to add a field to the model and not to the file. */
type FieldsOf<Model> = Record<keyof Model, z.ZodType>;

const coordinate = z.number().min(-1e15).max(1e15);
const point = z.tuple([coordinate, coordinate]);
const points = z.array(point);
const segments = z.array(z.tuple([point, point]));
const texts = z.array(z.string());

const edits = z
  .strictObject({
    metresPerUnit: z.number(),
    wallLayers: texts,
    doorLayers: texts,
    windowLayers: texts,
    layerRoles: z.record(z.string(), z.array(z.enum(['wall', 'door', 'window']))),
    region: z.tuple([coordinate, coordinate, coordinate, coordinate]),
    inside: points,
    outside: points,
    addedWalls: z.array(points),
    erased: segments,
    openings: segments,
    securedDoors: points,
    forbidden: segments,
    roomNames: z.array(z.strictObject({ at: point, name: z.string() })),
    checkedDoubts: z.array(z.strictObject({ kind: z.string(), at: point })),
  } satisfies FieldsOf<FloorOptions>)
  .partial();

/** Derived from the defaults, which fill in for an option that the file is too old to have. */
const settings = z
  .strictObject(
    Object.fromEntries(
      Object.entries(DEFAULT_SETTINGS).map(([key, usual]) => {
        const setting = z.custom((value) => isSetting(key, value, usual), 'not a value that this setting takes');
        return [key, setting.default(usual)];
      }),
    ),
  )
  .transform((checked) => checked as PlanSettings);

const inputs = {
  given: z.strictObject({
    guards: z.array(z.strictObject({ id: z.string().min(1), at: point })).refine(haveOwnIds, 'an id is used twice'),
    notes: texts,
    source: z.string(),
    added: texts,
  } satisfies FieldsOf<GivenDevices>),
  settings,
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

const storey = z.strictObject({
  id: z.int().min(0).max(1e9),
  name: z.string(),
  source: z.strictObject(file).nullable(),
  backdrop: z
    .strictObject({ ...file, at: point, metresPerPixel: z.number().positive() } satisfies FieldsOf<
      Omit<Backdrop, 'bytes'> & typeof file
    >)
    .nullable(),
  edits,
  ...inputs,
  plan: z
    .strictObject({ schedule: scheduleSchema, madeFrom: z.strictObject({ floor: z.string(), ...inputs }) })
    .nullable(),
  mountings: z.array(mounting).default([]),
} satisfies FieldsOf<Storey>);

export const manifestSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION),
  displayUnits: z.enum(DISPLAY_UNITS),
  storeys: z.array(storey).min(1).max(MOST_STOREYS).refine(haveOwnIds, 'an id is used twice'),
} satisfies FieldsOf<Project & { format: string }>);

function haveOwnIds(items: { id: unknown }[]): boolean {
  return new Set(items.map(({ id }) => id)).size === items.length;
}

/** A number out of range is kept: work in progress must save, and the planner refuses it in its own words. */
function isSetting(key: string, value: unknown, usual: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && (typeof usual === 'number' || usual === null);
  if (usual !== null && (value === null || typeof value !== typeof usual)) return false;
  try {
    checkedOptions({ [key]: value });
    return true;
  } catch {
    return false;
  }
}
