import type { Point, Segment } from '../geometry/point.ts';
import { signedArea, totalArea, type Ring } from '../geometry/ring.ts';
import { Walls } from '../geometry/walls.ts';
import { poseAt } from './pose.ts';
import { floorOf, type Schedule, type Slice } from './schedule.ts';
import { cellRings, sliceArea, slicesBetween } from './slices.ts';

/** What a schedule looks like at any moment. */
export class Playback {
  private readonly schedule: Schedule;
  private readonly walls: Walls;
  private readonly floorArea: number;
  private readonly cellAreas: number[];
  private readonly pocketAreas: number[];
  /** Most beams rest in most frames. */
  private readonly lastBeams = new Map<number, { angle: number; beam: Segment }>();

  constructor(schedule: Schedule) {
    const floor = floorOf(schedule);
    this.schedule = schedule;
    this.walls = new Walls(floor);
    this.floorArea = totalArea(floor);
    this.cellAreas = schedule.sweeps.map(({ slices }) => areaOf(slices));
    this.pocketAreas = schedule.pockets.map(({ ring }) => signedArea(ring));
  }

  /** Null while the device is dark. */
  beamAt(deviceIndex: number, t: number): Segment | null {
    const device = this.schedule.devices[deviceIndex];
    const { angle, on } = poseAt(device, t);
    if (!on) return null;
    const last = this.lastBeams.get(deviceIndex);
    if (last?.angle === angle) return last.beam;
    const beam = this.walls.beam([device.x, device.y], angle, device.range);
    this.lastBeams.set(deviceIndex, { angle, beam });
    return beam;
  }

  cell(sweep: number): Ring[] {
    return cellRings(this.placeOf(sweep), this.schedule.sweeps[sweep].slices);
  }

  /** The part of a cell that is clear by then. */
  sweptAt(sweep: number, t: number): Ring[] {
    return cellRings(this.placeOf(sweep), this.sweptSlices(sweep, t));
  }

  clearedFraction(t: number): number {
    const { sweeps, pockets, duration } = this.schedule;
    if (t >= duration) return 1;
    let area = 0;
    sweeps.forEach(({ end }, sweep) => (area += t >= end ? this.cellAreas[sweep] : areaOf(this.sweptSlices(sweep, t))));
    pockets.forEach((pocket, index) => (area += t > pocket.t ? this.pocketAreas[index] : 0));
    return Math.min(1, area / this.floorArea);
  }

  private placeOf(sweep: number): Point {
    const { x, y } = this.schedule.devices[this.schedule.sweeps[sweep].device];
    return [x, y];
  }

  private sweptSlices(sweep: number, t: number): Slice[] {
    const { device, start, end, slices } = this.schedule.sweeps[sweep];
    if (t <= start) return [];
    if (t >= end) return slices;
    const [first, now] = [start, t].map((time) => poseAt(this.schedule.devices[device], time).angle);
    return slicesBetween(slices, Math.min(first, now), Math.max(first, now));
  }
}

function areaOf(slices: readonly Slice[]): number {
  return slices.reduce((sum, slice) => sum + sliceArea(slice), 0);
}
