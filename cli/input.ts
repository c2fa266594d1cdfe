import type { Command } from 'commander';
import {
  decodeText,
  floorOfStorey,
  InputError,
  isProjectFile,
  newStorey,
  parseSchedule,
  readProject,
  loadSource,
  type FloorOptions,
  type GivenDevice,
  type OpenedInput,
  type Point,
  type Progress,
  type Role,
  type Schedule,
  type Segment,
  type Storey,
} from '../core/index.ts';
import { readInputFile } from './files.ts';
import { adoptSettings, chooseStorey, overlaid } from './project-input.ts';
import { checkScale, choosePlan } from './reader/choices.ts';
import { startReader } from './reader/start.ts';
import {
  parsePage,
  parsePoint,
  parseRegion,
  parseRoles,
  parseSegment,
  parseUnit,
  repeatable,
  type Unit,
} from './values.ts';

export interface LoadedInput extends OpenedInput {
  /** The given devices of a project. */
  given: readonly GivenDevice[];
}

export interface FloorFlags {
  /** Not a flag: the storey of a project, or a drawing as a storey with no edits. */
  opened: Storey;
  units?: Unit;
  wall?: string[];
  door?: string[];
  window?: string[];
  role?: [layer: string, roles: Role[]][];
  region?: FloorOptions['region'];
  inside?: Point[];
  outside?: Point[];
  secure?: Point[];
  forbid?: Segment[];
}

/** Adds the input argument and the flags that say how to find its floor. */
export function addFloorInput(command: Command): Command {
  return command
    .argument('<input>', 'a DXF, DWG, PDF or IFC file, a saved project, or a GeoJSON floor in planar metres')
    .hook('preAction', openStorey)
    .option('--storey <name>', 'which storey of a project or an IFC model, by name or number')
    .option('--page <number>', 'which page of a PDF', parsePage)
    .optionsGroup('Floor options (coordinates in drawing units):')
    .option(
      '--units <unit>',
      'mm, cm, m, in, ft, the metres in one unit, or for a PDF 1:100 (default: guessed)',
      parseUnit,
    )
    .option('--wall <layer>', 'a wall layer; layers not named are then ignored (repeatable)', repeatable(String))
    .option('--door <layer>', 'a door layer (repeatable)', repeatable(String))
    .option('--window <layer>', 'a window layer (repeatable)', repeatable(String))
    .option(
      '--role <layer=role>',
      'wall, door, window or none; other layers are still guessed (repeatable)',
      repeatable(parseRoles),
    )
    .option('--region <x0,y0,x1,y1>', 'use only this rectangle of the drawing', parseRegion)
    .option('--inside <x,y>', 'the space at this point is floor (repeatable)', repeatable(parsePoint))
    .option('--outside <x,y>', 'the space at this point is not floor (repeatable)', repeatable(parsePoint))
    .option('--secure <x,y>', 'the door here is locked or alarmed, so a wall (repeatable)', repeatable(parsePoint))
    .option('--forbid <x0,y0,x1,y1>', 'mount nothing on this stretch of wall (repeatable)', repeatable(parseSegment));
}

export function floorOptionsOf(flags: FloorFlags): FloorOptions {
  return overlaid(flags.opened.edits, typedOptionsOf(flags));
}

function typedOptionsOf(flags: FloorFlags): FloorOptions {
  return {
    metresPerUnit: flags.units?.metres,
    wallLayers: flags.wall,
    doorLayers: flags.door,
    windowLayers: flags.window,
    layerRoles: flags.role && Object.fromEntries(flags.role),
    region: flags.region,
    inside: flags.inside,
    outside: flags.outside,
    securedDoors: flags.secure,
    forbidden: flags.forbid,
  };
}

export async function loadFloor(path: string, flags: FloorFlags, progress: Progress): Promise<LoadedInput> {
  const { source: file, given } = flags.opened;
  const source = await loadSource(file, startReader, progress);
  checkScale(source.drawing?.page, flags.units, floorOptionsOf(flags).metresPerUnit !== undefined);
  const { metresPerUnit = 1, ...others } = typedOptionsOf(flags);
  if (source.kind === 'geojson' && (metresPerUnit !== 1 || Object.values(others).some(Boolean))) {
    throw new InputError(
      `${file?.name ?? path} is GeoJSON, which is taken as the floor itself in metres: leave out the floor options.`,
    );
  }
  return {
    drawing: source.drawing,
    floor: floorOfStorey({ ...flags.opened, edits: floorOptionsOf(flags) }, source, progress),
    given: given.guards,
  };
}

/** Runs before the command, because a project supplies the options that were not typed. */
async function openStorey(command: Command): Promise<void> {
  const [name] = command.args;
  const file = { name, bytes: await readInputFile(name) };
  const wanted: string | undefined = command.getOptionValue('storey');
  const page: number | undefined = command.getOptionValue('page');
  if (isProjectFile(file) && page === undefined) {
    const project = readProject(file.bytes);
    command.setOptionValue('opened', adoptSettings(command, chooseStorey(project, wanted), project.catalogue));
  } else command.setOptionValue('opened', newStorey({ source: await choosePlan(file, { page, storey: wanted }) }));
}

export async function loadSchedule(path: string): Promise<Schedule> {
  return parseSchedule(decodeText(await readInputFile(path)));
}
