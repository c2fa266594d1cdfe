import type { Segment } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { spanOf } from '../../schedule/pan.ts';
import { Playback } from '../../schedule/playback.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import { isSweeper } from '../installation/installed-device.ts';

/** A device with the shapes that every drawing gives it, in metres. */
export interface DrawnDevice extends InstalledDevice {
  /** The angles, rising and at most a full turn apart, through which a sweeper pans or across which a view looks. */
  sector: [from: number, to: number] | null;
  /** What a sweeper sweeps, or a view watches. */
  cells: Ring[];
  /** The edges of those. To be filled, a cell with holes is cut into bands, whose joins are no edges. */
  outlines: Ring[];
  /** Of a fixed device. */
  beam: Segment | null;
}

export function drawnDevicesOf(schedule: Schedule, { devices }: Installation): DrawnDevice[] {
  const playback = new Playback(schedule);
  const drawn = devices.map((installed, index): DrawnDevice => {
    const device = schedule.devices[index];
    const [from, to] = spanOf(device);
    const still = { ...installed, sector: null, cells: [], outlines: [], beam: null };
    if (isSweeper(installed)) return { ...still, sector: [from, Math.min(to, from + 360)] };
    if (installed.idle) return still;
    if (device.kind === 'fixed') return { ...still, beam: playback.beamAt(index, 0) };
    if (device.kind !== 'view') return still;
    const sector: DrawnDevice['sector'] = [from - device.width / 2, from + device.width / 2];
    return { ...still, sector, cells: playback.watched(index), outlines: playback.watched(index) };
  });
  schedule.sweeps.forEach(({ device, cell }, sweep) => {
    const rings = playback.cell(sweep);
    drawn[device].cells.push(...rings);
    drawn[device].outlines.push(...(cell?.flat() ?? rings));
  });
  return drawn;
}
