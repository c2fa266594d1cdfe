import { DEFAULT_CABLE_ALLOWANCE } from '../export/installation/cables.ts';
import type { Floor, FloorOptions } from '../floor/index.ts';
import type { Point } from '../geometry/point.ts';
import type { GivenDevice } from '../placement/given-device.ts';
import { DEFAULT_PLAN_OPTIONS, type PlanOptions } from '../plan/plan-options.ts';
import type { Catalogue } from '../schedule/hardware/catalogue.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { DEFAULT_TRAVEL_SPEED, type SimulationOptions } from '../plan/simulate.ts';
import type { SiteMounting } from './mountings.ts';

export const PROJECT_VERSION = 2;
export const MOST_STOREYS = 200;
export const DISPLAY_UNITS = ['metres', 'feet'] as const;
export const CONTROLS = ['timetable', 'agents', 'deployment'] as const;

export type DisplayUnits = (typeof DISPLAY_UNITS)[number];
export type Control = (typeof CONTROLS)[number];

/** All that the user has given, and the plans made from it. Never changed in place: versions share what they can. */
export interface Project {
  readonly version: typeof PROJECT_VERSION;
  /** Never empty. */
  readonly storeys: readonly Storey[];
  /** For the screen only. Every stored length is metric, or in drawing units. */
  readonly displayUnits: DisplayUnits;
  /** The user's price list, for every storey. */
  readonly catalogue: Catalogue | null;
  readonly details: JobDetails;
}

/** What the title block and the quote say of the job. Text is as the user typed it. No plan depends on any of this. */
export interface JobDetails {
  readonly client: string;
  readonly site: string;
  readonly author: string;
  readonly date: string;
  readonly revision: string;
  readonly currency: string;
  /** A PNG or JPEG. */
  readonly logo: StoredFile | null;
  /** The share of each cable's route that is added to its length. */
  readonly cableAllowance: number;
}

export interface Storey extends PlanInputs {
  /** Unique in its project. */
  readonly id: number;
  readonly name: string;
  /** A drawing or a GeoJSON file, as it came. Without one, the floor is what `edits.addedWalls` enclose, in metres. */
  readonly source: SourceFile | null;
  readonly backdrop: Backdrop | null;
  /** Kept apart from the drawing, so that a revision can be swapped in under them. */
  readonly edits: FloorOptions;
  /** The floor as it was saved, so that a better floor finder changes nothing unasked. Read it by `keptFloorOf`. */
  readonly floor: StoredFloor | null;
  readonly plan: SavedPlan | null;
  /** Where the cables end, in metres. */
  readonly equipmentRoom: Point | null;
  /** They change only the pan angles of exports, so no plan goes out of date for them. */
  readonly mountings: readonly SiteMounting[];
}

export interface StoredFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SourceFile extends StoredFile {
  /** Of a PDF, from 1. */
  readonly page?: number;
  /** Of an IFC model, from 1 at the lowest. */
  readonly storey?: number;
}

export interface StoredFloor extends Floor {
  /** From `fingerprintInputs`: the drawing and the edits that gave it. */
  readonly foundFrom: string;
  /** For a floor that was taken from a plan's schedule: that plan's `madeFrom.floor`, which cannot be worked out again. */
  readonly fingerprint?: string;
  /** It was taken from a schedule, and `completeFloor` has yet to add what a schedule lacks. */
  readonly isIncomplete?: boolean;
}

/** A PNG or JPEG to trace over. */
export interface Backdrop extends StoredFile {
  /** Where its bottom left corner lies, in metres. */
  readonly at: Point;
  readonly metresPerPixel: number;
}

/** All that a plan depends on, but for the floor. */
export interface PlanInputs {
  readonly given: GivenDevices;
  readonly settings: PlanSettings;
  readonly agents: AgentSettings;
}

export interface GivenDevices {
  readonly guards: readonly GivenDevice[];
  /** A sentence for each device that was moved out of a wall. */
  readonly notes: readonly string[];
  /** The file or layer that they were read from. */
  readonly source: string;
  /** The ids of those that were added since, and so are not yet installed. */
  readonly added: readonly string[];
}

/** Options that are kept elsewhere in a project, or not at all. */
const NOT_SETTINGS = ['solver', 'guards', 'catalogue', 'previous'] as const;

export type PlanSettings = Omit<PlanOptions, (typeof NOT_SETTINGS)[number]>;

export interface AgentSettings extends Pick<SimulationOptions, 'deploy' | 'travelSpeed' | 'sweepEarly'> {
  /** What moves the devices, where the strategy leaves a choice. The other fields count only for `deployment`. */
  control: Control;
}

/** Nothing in it is trusted: it is cleared only if `faultOfPlan` finds none and `fitsFloor` holds. */
export interface SavedPlan {
  readonly schedule: Schedule;
  /** `floor` is from `fingerprintOf`. */
  readonly madeFrom: PlanInputs & { readonly floor: string; readonly catalogue: Catalogue | null };
}

export const NO_DEVICES: GivenDevices = { guards: [], notes: [], source: '', added: [] };
export const NO_DETAILS: JobDetails = {
  client: '',
  site: '',
  author: '',
  date: '',
  revision: '',
  currency: '',
  logo: null,
  cableAllowance: DEFAULT_CABLE_ALLOWANCE,
};
export const DEFAULT_SETTINGS = settingsOf(DEFAULT_PLAN_OPTIONS);
const DEFAULT_AGENTS: AgentSettings = {
  control: 'timetable',
  deploy: 'depth-first',
  travelSpeed: DEFAULT_TRAVEL_SPEED,
  sweepEarly: false,
};

function settingsOf(options: PlanOptions): PlanSettings {
  const stored = Object.entries(options).filter(([key]) => !NOT_SETTINGS.some((other) => other === key));
  return Object.fromEntries(stored) as PlanSettings;
}

export function newStorey(parts: Partial<Storey> = {}): Storey {
  const inputs = { given: NO_DEVICES, settings: DEFAULT_SETTINGS, agents: DEFAULT_AGENTS };
  return {
    id: 1,
    name: 'Storey 1',
    source: null,
    backdrop: null,
    edits: {},
    ...inputs,
    floor: null,
    plan: null,
    equipmentRoom: null,
    mountings: [],
    ...parts,
  };
}

export function newProject(storey: Storey = newStorey()): Project {
  return { version: PROJECT_VERSION, storeys: [storey], displayUnits: 'metres', catalogue: null, details: NO_DETAILS };
}
