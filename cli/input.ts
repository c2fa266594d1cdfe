import type { Command } from 'commander';
import {
  decodeText,
  InputError,
  openInput,
  parseSchedule,
  type FloorOptions,
  type OpenedInput,
  type Point,
  type Progress,
  type Role,
  type Schedule,
  type Segment,
} from '../core/index.ts';
import { readInputFile } from './files.ts';
import { parsePoint, parseRegion, parseRoles, parseSegment, parseUnit, repeatable } from './values.ts';

export interface FloorFlags {
  units?: number;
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
    .argument('<input>', 'a DXF drawing, or a GeoJSON floor in planar metres')
    .optionsGroup('Floor options (coordinates in drawing units):')
    .option('--units <unit>', 'mm, cm, m, in, ft or the metres in one unit (default: guessed)', parseUnit)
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
  return {
    metresPerUnit: flags.units,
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

export async function loadFloor(path: string, flags: FloorFlags, progress: Progress): Promise<OpenedInput> {
  const options = floorOptionsOf(flags);
  const opened = openInput(await readInputFile(path), path, options, progress);
  const { metresPerUnit = 1, ...others } = options;
  if (!opened.drawing && (metresPerUnit !== 1 || Object.values(others).some(Boolean))) {
    throw new InputError(
      `${path} is GeoJSON, which is taken as the floor itself in metres: leave out the floor options.`,
    );
  }
  return opened;
}

export async function loadSchedule(path: string): Promise<Schedule> {
  return parseSchedule(decodeText(await readInputFile(path)));
}
