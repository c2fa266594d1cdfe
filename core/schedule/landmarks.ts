import { Places } from '../floor/describe-place.ts';
import { degreesToward, pointAt, unwrapNear } from '../geometry/angle.ts';
import { distance, type Point } from '../geometry/point.ts';
import { across } from '../geometry/segments.ts';
import { Walls } from '../geometry/walls.ts';
import { tapeLength, type LengthUnits } from '../support/lengths.ts';
import { IDEAL_MODEL } from './hardware/device-model.ts';
import { DOOR_HEAD } from './hardware/optics.ts';
import { compassOf, inwardOf, MountPlaces, OFF_FLOOR, type MountPlace } from './mounting/mount-places.ts';
import { AT_WALL, leastLandmarkDistance, NEAREST_LANDMARK, Sightlines, type Lens } from './mounting/sightlines.ts';
import { doorsOf, roomsOf, type NamedDoor, type NamedRoom } from './mounting/site-names.ts';
import { bearingOf, panReach, spanOf } from './pan.ts';
import { floorOf, type Landmark, type Mounting, type Schedule, type Slice } from './schedule.ts';

/** Metres. */
const INTO_ROOM = 0.05;
/** Metres above the floor, where nothing says otherwise: the head of the frame. */
const CONTACT_HEIGHT = 2;

interface Wording {
  units?: LengthUnits;
  /** Places are given by thirds of their room, as version 1 stores them for a floor with no named room. */
  isRough?: boolean;
}

/** Says where devices are and what they aim at, from a schedule alone. */
export class Landmarks {
  readonly rooms: NamedRoom[];
  readonly doors: NamedDoor[];
  private readonly schedule: Schedule;
  private readonly units: LengthUnits;
  private readonly walls: Walls;
  private readonly sightlines: Sightlines;
  private readonly roughPlaces: Places | null;
  /** For each device. */
  private readonly slices: Slice[][];
  private exactPlaces?: MountPlaces;

  constructor(schedule: Schedule, { units = 'metres', isRough = false }: Wording = {}) {
    const parts = floorOf(schedule);
    this.schedule = schedule;
    this.units = units;
    this.rooms = roomsOf(schedule);
    this.doors = doorsOf(schedule);
    this.walls = new Walls(parts);
    // Version 1 takes every doorway for open from floor to ceiling.
    this.sightlines = new Sightlines(this.walls, schedule.version === 1 ? [] : this.doors);
    this.roughPlaces = isRough ? new Places({ rooms: this.rooms, parts }) : null;
    this.slices = schedule.devices.map((device) => ('field' in device ? [...(device.field ?? [])] : []));
    for (const { device, slices } of schedule.sweeps) for (const slice of slices) this.slices[device]?.push(slice);
  }

  get places(): MountPlaces {
    this.exactPlaces ??= new MountPlaces(floorOf(this.schedule), this.walls, this.rooms, this.doors);
    return this.exactPlaces;
  }

  defaultMounting(index: number, ownHeight?: number): Mounting {
    const { devices, model = IDEAL_MODEL } = this.schedule;
    const device = devices[index];
    const height = ownHeight ?? (device.kind === 'contact' ? CONTACT_HEIGHT : model.mountingHeight);
    const lens: Lens = { eye: [device.x, device.y], height };
    const [zeroAngle, at] = this.zeroOf(index, lens);
    // A device on a door jamb is in the room that it faces.
    const rough = this.roughPlaces?.describe(this.walls.beam(lens.eye, zeroAngle, INTO_ROOM)[1]);
    const { room, place } = rough ? { room: rough.replace(/, [^,]*$/, ''), place: rough } : this.placeOf(index);
    const landmark = this.landmarkAt(index, height, at);
    return { room, place, height, zeroBearing: bearingOf(zeroAngle), sense: 'clockwise', landmark };
  }

  placeOf(index: number): MountPlace {
    const device = this.schedule.devices[index];
    const at: Point = [device.x, device.y];
    if (device.kind !== 'contact') {
      const [least, greatest] = spanOf(device);
      return this.places.locate(at, (least + greatest) / 2);
    }
    const rooms = this.places.roomsBeside(device.span);
    const door = `Door ${this.places.doorAt(at, 1)?.tag ?? 'contact'}`;
    const room = rooms.at(0) ?? OFF_FLOOR;
    return {
      room,
      place: rooms.length > 1 ? `${door}, between ${rooms.join(' and ')}` : `${door}, ${room}`,
      fromWalls: [],
    };
  }

  landmarkToward(index: number, height: number, bearing: number): Landmark {
    const { x, y } = this.schedule.devices[index];
    return this.landmarkAt(index, height, this.sightlines.end({ eye: [x, y], height }, bearingOf(bearing)));
  }

  /** Aimed straight at this landmark from where its lens really is, the device could be off by more than is proved. */
  hasParallax(index: number, at: Point): boolean {
    const device = this.schedule.devices[index];
    return distance([device.x, device.y], at) < leastLandmarkDistance(device, this.schedule);
  }

  /** Puts a landmark into words, with the way to take out parallax where it is too near. */
  landmarkAt(index: number, height: number, at: Point): Landmark {
    const { x, y, kind } = this.schedule.devices[index];
    const eye: Point = [x, y];
    if (kind === 'contact') return { at, words: '' };
    if (distance(eye, at) < AT_WALL) return { at, words: 'None: zero points into the wall behind the device' };
    if (!this.hasParallax(index, at)) return { at, words: this.describe({ eye, height }, at) };
    const guide = this.sightlines.guideFor(eye, at);
    const words = guide
      ? `Parallel to the ${compassOf(inwardOf(guide) + 180)} wall: a target ${this.length(distance(eye, at), 1)} to ` +
        `the ${compassOf(degreesToward(eye, at))}, as far from that wall as the lens was measured to be ` +
        `(${this.length(across(guide, eye), 3)} if exact)`
      : `${this.describe({ eye, height }, at)}. Measure the lens, and move this mark as far, and the same way, as the ` +
        'lens is off its stated place';
    return { at, words };
  }

  /** Metres to the farthest point that a device must see. */
  longestThrow(index: number): number {
    const { x, y, kind, range, keyframes } = this.schedule.devices[index];
    const held = keyframes.filter(({ on }) => on && kind !== 'contact' && this.slices[index].length === 0);
    return [
      ...held.map(({ angle }) => distance(...this.walls.beam([x, y], angle, range))),
      ...this.slices[index].map(([, , fromFar, toFar]) => Math.max(fromFar, toFar)),
    ].reduce((most, reach) => Math.max(most, reach), 0);
  }

  /** What is still has its zero where it looks. */
  private zeroOf(index: number, lens: Lens): [angle: number, landmark: Point] {
    const device = this.schedule.devices[index];
    if (device.kind === 'contact') return [0, lens.eye];
    const [least, greatest] = spanOf(device);
    const middle = (least + greatest) / 2;
    const mark = device.kind === 'sweep' ? this.markFor(index, lens, middle, greatest - least) : undefined;
    if (mark) return [degreesToward(lens.eye, mark), mark];
    const range = device.kind === 'fixed' && this.schedule.version > 1 ? device.range : null;
    return [middle, this.sightlines.end(lens, bearingOf(bearingOf(middle)), range)];
  }

  /** A corner near the middle of a sweeper's span, or a line along a wall, that keeps its pan within its limit. */
  private markFor(index: number, lens: Lens, middle: number, span: number): Point | undefined {
    const { devices, version, tolerances, model = IDEAL_MODEL } = this.schedule;
    const { eye } = lens;
    const { sightlines } = this;
    const leeway = panReach(model.panLimit) - span / 2;
    const offCentre = (mark: Point): number => Math.abs(unwrapNear(degreesToward(eye, mark), middle) - middle);
    const usable = (marks: Point[], nearest: number): Point[] =>
      marks
        .filter((mark) => distance(eye, mark) >= nearest && offCentre(mark) <= leeway)
        .sort((a, b) => offCentre(a) - offCentre(b));
    const tips = this.slices[index].flatMap(([from, to, fromFar, toFar]) => [
      pointAt(eye, from, fromFar),
      pointAt(eye, to, toFar),
    ]);
    if (version === 1) return usable(tips, NEAREST_LANDMARK).find((tip) => sightlines.isCorner(tip));

    const nearest = Math.max(NEAREST_LANDMARK, leastLandmarkDistance(devices[index], this.schedule));
    const ends = nearest < Infinity ? usable(sightlines.wallEndsNear([eye, ...tips]), nearest) : [];
    const isInSight = (end: Point): boolean => sightlines.sees(lens, end, tolerances?.position ?? 0);
    const corner =
      ends.find((end) => sightlines.isRoomCorner(end) && isInSight(end)) ??
      ends.find((end) => sightlines.isCorner(end) && isInSight(end));
    if (corner || !this.hasParallax(index, sightlines.end(lens, middle))) return corner;
    const marks = usable(sightlines.marksAlongWalls(lens), NEAREST_LANDMARK);
    return marks.sort((a, b) => distance(eye, b) - distance(eye, a)).at(0);
  }

  private describe({ eye, height }: Lens, at: Point): string {
    const away = `${this.length(distance(eye, at), 1)} away`;
    const [wall] = this.sightlines.wallsAt(at);
    const door = wall || this.schedule.version === 1 ? undefined : this.places.doorAt(at, AT_WALL);
    if (door) {
      const subject = height > DOOR_HEAD ? `The wall above door ${door.tag}` : `Door ${door.tag}, shut`;
      const [right, left] = across(door.span, eye) > 0 ? door.span : door.span.toReversed();
      return `${subject}, ${away}, ${this.offset(at, right, left)}`;
    }
    if (!wall && this.schedule.version > 1) return `A target ${away}, ${this.fix(at)}`;
    const isCorner = !wall || this.sightlines.isCorner(at);
    const place = this.roughPlaces?.describe(at) ?? this.places.describeMark(at, eye, isCorner ? null : wall);
    if (isCorner) return `The corner ${away} (${place})`;
    // The floor is to the left of a wall, so from the floor it runs from right to left.
    return `The wall ${away} (${place}), ${this.offset(at, ...wall)}`;
  }

  private offset(at: Point, rightEnd: Point, leftEnd: Point): string {
    const [right, left] = [distance(rightEnd, at), distance(leftEnd, at)];
    return `${this.length(Math.min(right, left), 2)} from its ${right < left ? 'right' : 'left'} end`;
  }

  private fix(at: Point): string {
    const { fromWalls } = this.places.locate(at, 0);
    return fromWalls.map(({ metres, wall }) => `${this.length(metres, 2)} from ${wall}`).join(' and ');
  }

  private length(metres: number, decimals: 1 | 2 | 3): string {
    return tapeLength(metres, this.units, decimals);
  }
}
