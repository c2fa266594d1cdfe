import { unite, without } from '../geometry/clip.ts';
import { cutThroughHoles, cutToWedge } from '../geometry/cut.ts';
import type { Point, Segment } from '../geometry/point.ts';
import { signedArea, totalArea, type Ring } from '../geometry/ring.ts';
import { poseAt } from './pose.ts';
import { floorOf, type Schedule } from './schedule.ts';
import { Screens } from './screens.ts';
import { cellRings, endsOf, slicesBetween } from './slices.ts';

/** What a schedule looks like at any moment. No ring that it gives has a hole. */
export class Playback {
  private readonly schedule: Schedule;
  private readonly screens: Screens;
  private readonly cells: Ring[][];
  private readonly cellAreas: number[];
  private readonly pocketAreas: number[];
  /** Square metres that views watch, and all that is to be cleared. Drawing needs neither, so they wait for their use. */
  private areas?: { watched: number; whole: number };
  /** Most beams rest in most frames. */
  private readonly lastBeams = new Map<number, { angle: number; beam: Segment | null }>();

  constructor(schedule: Schedule) {
    this.schedule = schedule;
    this.screens = new Screens(schedule);
    this.cells = schedule.sweeps.map(
      ({ device, cell, slices }) => cell?.flatMap(cutThroughHoles) ?? cellRings(this.placeOf(device), slices),
    );
    this.cellAreas = this.cells.map(areaOf);
    this.pocketAreas = schedule.pockets.map(({ ring }) => signedArea(ring));
  }

  /** From the blind patch to the first wall or shut door. Null while the device is dark, and for views and contacts. */
  beamAt(deviceIndex: number, t: number): Segment | null {
    const device = this.schedule.devices[deviceIndex];
    const { angle, on } = poseAt(device, t);
    if (!on || device.kind === 'view' || device.kind === 'contact') return null;
    const last = this.lastBeams.get(deviceIndex);
    if (last?.angle === angle) return last.beam;
    const beam = this.screens.beam(device, angle);
    this.lastBeams.set(deviceIndex, { angle, beam });
    return beam;
  }

  /** What the proof counts on a view to watch at all times. Other devices have nothing here. */
  watched(deviceIndex: number): Ring[] {
    const device = this.schedule.devices[deviceIndex];
    return device.kind === 'view' ? cellRings(this.placeOf(deviceIndex), device.field) : [];
  }

  cell(sweep: number): Ring[] {
    return [...this.cells[sweep]];
  }

  /** The part of a cell that is clear by then. */
  sweptAt(sweep: number, t: number): Ring[] {
    const { device, start, end, slices, cell } = this.schedule.sweeps[sweep];
    if (t <= start) return [];
    if (t >= end) return this.cell(sweep);
    const eye = this.placeOf(device);
    const [first, now] = [start, t].map((time) => poseAt(this.schedule.devices[device], time).angle);
    if (!cell) return cellRings(eye, slicesBetween(slices, Math.min(first, now), Math.max(first, now)));
    if (now === first) return [];
    // A cell reaches a little past its first and last rays. The nearer half of what lies between them goes with each.
    const [low, high] = endsOf(slices);
    const spare = Math.max(0, 360 - (high - low)) / 2;
    const [from, to] = now > first ? [low - spare, now] : [now, high + spare];
    return this.cells[sweep].flatMap((ring) => cutToWedge(ring, eye, from, Math.min(to, from + 360)));
  }

  /** What views watch is clear from the start. Rooms that are left out do not count. */
  clearedFraction(t: number): number {
    const { sweeps, pockets, duration } = this.schedule;
    if (t >= duration) return 1;
    this.areas ??= this.measureAreas();
    let area = this.areas.watched;
    sweeps.forEach(({ end }, sweep) => (area += t >= end ? this.cellAreas[sweep] : areaOf(this.sweptAt(sweep, t))));
    pockets.forEach((pocket, index) => (area += t > pocket.t ? this.pocketAreas[index] : 0));
    return this.areas.whole > 0 ? Math.min(1, area / this.areas.whole) : 1;
  }

  private measureAreas(): { watched: number; whole: number } {
    const { version, devices, leftOut = [] } = this.schedule;
    if (version === 1) return { watched: 0, whole: totalArea(floorOf(this.schedule)) };
    const fields = unite(devices.flatMap((_, device) => this.watched(device)));
    const watched = totalArea(without(fields.flat(), [...this.cells.flat(), ...leftOut.flat()]));
    return { watched, whole: this.cellAreas.reduce((sum, area) => sum + area, watched) };
  }

  private placeOf(device: number): Point {
    const { x, y } = this.schedule.devices[device];
    return [x, y];
  }
}

function areaOf(rings: readonly Ring[]): number {
  return totalArea([rings]);
}
