import type { Point } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/ring.ts';
import type { DeviceModel } from '../../schedule/hardware/device-model.ts';
import type { NamedDoor, NamedRoom } from '../../schedule/mounting/site-names.ts';
import type { Patrol, Site, Tolerances } from '../../schedule/schedule.ts';
import type { LengthUnits } from '../../support/lengths.ts';
import type { InstalledDevice } from './installed-device.ts';

/** The facts of one storey, from which its sentences, tables and drawings are made. Points and lengths are metres. */
export interface InstalledSite {
  /** Of every length that is put into words. */
  units: LengthUnits;
  /** The schedule is version 2. */
  isAsBuilt: boolean;
  model: DeviceModel;
  /** In the schedule's order. */
  devices: InstalledDevice[];
  stepCount: number;
  tolerances: Tolerances;
  patrol: Patrol | null;
  rooms: NamedRoom[];
  doors: InstalledDoor[];
  zones: Zone[];
  /** Those that nobody has checked. `words` is for whoever settles it on site. */
  doubts: (Site['doubts'][number] & { words: string })[];
  equipmentRoom: { at: Point; room: string } | null;
  /** The share of each cable run that is added to it. */
  cableAllowance: number;
}

export interface InstalledDoor extends NamedDoor {
  /** The one or two that it opens into. */
  rooms: string[];
}

/** A room with a rule of its own. */
export interface Zone {
  rule: 'left out' | 'private' | 'way in';
  room: string;
  outline: Polygon;
}

/** A device of this kind has work to do. */
export function has({ devices }: Pick<InstalledSite, 'devices'>, kind: InstalledDevice['kind']): boolean {
  return devices.some((device) => device.kind === kind && !device.idle);
}
