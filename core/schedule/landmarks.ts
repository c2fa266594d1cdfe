import type { Room } from '../floor/floor.ts';
import { Places } from '../floor/describe-place.ts';
import { degreesToward, pointAt, unwrapNear } from '../geometry/angle.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../geometry/point.ts';
import { Walls } from '../geometry/walls.ts';
import { IDEAL_MODEL } from './hardware/device-model.ts';
import { bearingOf, panReach, spanOf } from './pan.ts';
import { floorOf, type Landmark, type Mounting, type Schedule, type Slice } from './schedule.ts';

/** Metres. */
const AT_WALL = 1e-3;
const INTO_ROOM = 0.05;
/** Metres. A nearer corner gives a poor aim. */
const NEAREST_LANDMARK = 1;
/** Degrees by which walls must turn for an installer to see a corner there. */
const LEAST_TURN = 30;

/** Says where devices are and what they aim at, from a schedule alone. */
export class Landmarks {
  private readonly schedule: Schedule;
  private readonly walls: Walls;
  private readonly places: Places;
  /** For each device. */
  private readonly slices: Slice[][];

  constructor(schedule: Schedule) {
    const parts = floorOf(schedule);
    this.schedule = schedule;
    this.walls = new Walls(parts);
    this.places = new Places({ rooms: roomsOf(schedule), parts });
    this.slices = schedule.devices.map(() => []);
    for (const { device, slices } of schedule.sweeps) for (const slice of slices) this.slices[device]?.push(slice);
  }

  /** Zero is a corner near the middle of the span, or the middle itself if no corner keeps the pan within its limit. */
  defaultMounting(device: number): Mounting {
    const { devices, model = IDEAL_MODEL } = this.schedule;
    const eye: Point = [devices[device].x, devices[device].y];
    const [least, greatest] = spanOf(devices[device]);
    const middle = (least + greatest) / 2;
    const leeway = panReach(model.panLimit) - (greatest - least) / 2;
    const offCentre = (corner: Point): number => Math.abs(unwrapNear(degreesToward(eye, corner), middle) - middle);
    const corners = this.slices[device]
      .flatMap(([from, to, fromFar, toFar]) => [pointAt(eye, from, fromFar), pointAt(eye, to, toFar)])
      .filter((tip) => distance(eye, tip) >= NEAREST_LANDMARK && offCentre(tip) <= leeway)
      .sort((a, b) => offCentre(a) - offCentre(b));
    const corner = corners.find((tip) => this.isCorner(tip));
    const zeroAngle = corner ? degreesToward(eye, corner) : middle;
    const zeroBearing = bearingOf(zeroAngle);
    // A device on a door jamb is in the room that it faces.
    const place = this.places.describe(this.walls.beam(eye, zeroAngle, INTO_ROOM)[1]);
    return {
      room: place.replace(/, [^,]*$/, ''),
      place,
      height: model.mountingHeight,
      zeroBearing,
      sense: 'clockwise',
      landmark: corner ? this.landmarkAt(eye, corner) : this.landmarkToward(eye, zeroBearing),
    };
  }

  landmarkToward(eye: Point, bearing: number): Landmark {
    return this.landmarkAt(eye, this.walls.beam(eye, bearingOf(bearing), null)[1]);
  }

  /** Metres to the farthest point that a device must see. */
  longestThrow(device: number): number {
    const { x, y, range, keyframes } = this.schedule.devices[device];
    const held = keyframes.filter(({ on }) => on && this.slices[device].length === 0);
    return [
      ...held.map(({ angle }) => distance(...this.walls.beam([x, y], angle, range))),
      ...this.slices[device].map(([, , fromFar, toFar]) => Math.max(fromFar, toFar)),
    ].reduce((most, reach) => Math.max(most, reach), 0);
  }

  private landmarkAt(eye: Point, at: Point): Landmark {
    const away = distance(eye, at);
    if (away < AT_WALL) return { at, words: 'None: zero points into the wall behind the device' };
    const where = `${away.toFixed(1)} m away (${this.places.describe(at)})`;
    const [wall] = this.wallsAt(at);
    if (!wall || this.isCorner(at)) return { at, words: `The corner ${where}` };
    // The floor is to the left of a wall, so from the floor it runs from right to left.
    const [right, left] = wall.map((end) => distance(end, at));
    const offset = `${Math.min(right, left).toFixed(2)} m from its ${right < left ? 'right' : 'left'} end`;
    return { at, words: `The wall ${where}, ${offset}` };
  }

  private wallsAt(point: Point): Segment[] {
    return this.walls.near([point], AT_WALL).filter((wall) => distanceToSegment(point, ...wall) <= AT_WALL);
  }

  private isCorner(point: Point): boolean {
    const headings = this.wallsAt(point).map((wall) => degreesToward(...wall));
    return headings.some((heading) => Math.abs(unwrapNear(heading, headings[0]) - headings[0]) >= LEAST_TURN);
  }
}

/** Every room has a name, and a schedule that knows no rooms has one for each part of its floor. */
export function roomsOf(schedule: Schedule): (Room & { name: string })[] {
  const known = schedule.site?.rooms ?? [];
  if (known.length > 0)
    return known.map(({ name, outline }, index) => ({ name: name ?? `Unnamed room ${index + 1}`, outline }));
  const parts = floorOf(schedule);
  return parts.map((outline, index) => ({ name: parts.length === 1 ? 'Floor' : `Unnamed part ${index + 1}`, outline }));
}
