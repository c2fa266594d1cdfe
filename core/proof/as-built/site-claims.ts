import { degreesToward, unwrapNear } from '../../geometry/angle.ts';
import { boundingBox, distance, distanceToSegment, interpolate } from '../../geometry/point.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { crosses } from '../../geometry/predicates.ts';
import { contains, edgesOf, totalArea, type Polygon } from '../../geometry/ring.ts';
import { middleOf, pointBeside } from '../../geometry/segments.ts';
import { devicesIn, makesPicture } from '../../schedule/hardware/catalogue.ts';
import { spanOf } from '../../schedule/pan.ts';
import type { Device } from '../../schedule/schedule.ts';
import { CountedIndex } from '../effort.ts';
import type { Problem } from '../problem.ts';
import type { Scene } from '../scene.ts';
import { deviceProblem } from '../timelines.ts';

// Lengths are metres.
/** A shut leaf reaches this far into each jamb. */
const LEAF_OVERLAP = 0.03;
/** For the rounding of places that should be the same. */
const SAME = 1e-6;
/** By this much a lens may fall short of its standoff, and a room's outline may be moved. */
const ROUNDING = 1e-3;
/** Sight into a private room is tried at points this far apart, this far inside, and this clear of walls and leaves. */
const PEEP = { pitch: 0.1, depth: 0.03, clearance: 0.07 };

/** The doors as they stop sight, next to the origin. */
export function leavesOf(scene: Scene, spans: readonly Segment[]): Segment[] {
  return spans.map(([a, b]) => {
    const overlap = LEAF_OVERLAP / (distance(a, b) || 1);
    return [scene.local(interpolate(a, b, -overlap)), scene.local(interpolate(a, b, 1 + overlap))];
  });
}

/** The doors and rooms that the proof makes use of are the site's own, and the devices can hang where they are said to. */
export function* siteProblems(scene: Scene): Generator<Problem> {
  const { devices, shutDoors = [], catalogue = [] } = scene.schedule;
  if (devices.length === 0) yield { message: 'The schedule has no device.' };
  yield* doorProblems(scene);
  yield* leftOutProblems(scene);
  const screens = new CountedIndex([...scene.walls.items, ...leavesOf(scene, shutDoors)], (line) => line, scene.effort);
  const items = new Map(devicesIn(catalogue).map((item) => [item.name, item]));
  const rooms = (scene.schedule.privateRooms ?? []).map((room) =>
    room.map((ring) => ring.map((point) => scene.local(point))),
  );
  const openings = rooms.flatMap((room) => openingsOf(scene, room, screens));
  for (const [index, device] of devices.entries()) {
    if (device.kind === 'contact') continue;
    const [eye, item] = [scene.places[index], items.get(device.model ?? '')];
    const standoff = (item?.standoff ?? 0) - ROUNDING;
    const obstacles = [...scene.walls.near([eye], standoff), ...shutDoors.map((span) => localSpan(scene, span))];
    scene.effort.spend(obstacles.length + openings.length + rooms.flat(2).length);
    if (obstacles.some((line) => distanceToSegment(eye, ...line) < standoff)) {
      yield deviceProblem(device, 0, `is nearer to a wall or a shut door than its standoff of ${item?.standoff} m`);
    }
    // A view that is not from a catalogue is a look-down sensor, which makes no picture.
    if (!(item ? makesPicture(item) : device.kind === 'sweep')) continue;
    const sees = (point: Point): boolean =>
      isInPicture(device, degreesToward(eye, point)) &&
      !screens.near([eye, point]).some((screen) => crosses([eye, point], screen));
    if (rooms.some((room) => contains(room, eye)) || openings.some(sees)) {
      yield deviceProblem(device, 0, 'looks into a private room');
    }
  }
}

function* doorProblems({ schedule: { devices, shutDoors = [], site }, effort }: Scene): Generator<Problem> {
  const among = (spans: Segment[]): ((span: Segment) => boolean) => {
    const index = new CountedIndex(spans, (span) => span, effort);
    return (span) => index.near(span, SAME).some((other) => isSameDoor(span, other));
  };
  const isShut = among(shutDoors);
  const passable = site?.doors.filter(({ entrance, secured }) => !entrance && !secured).map(({ span }) => span);
  const isPassable = among(passable ?? shutDoors);
  for (const span of shutDoors.filter((each) => !isPassable(each))) {
    yield { message: 'A door that is said to be shut is not an interior door of the site.', at: middleOf(span) };
  }
  for (const device of devices) {
    if (device.kind !== 'contact') continue;
    const isOnDoor = isShut(device.span) && distance([device.x, device.y], middleOf(device.span)) <= ROUNDING;
    if (!isOnDoor) yield deviceProblem(device, 0, 'is not on a door that is shut');
  }
}

/** The verdict counts and names the rooms left out, so each must be one room and no more. */
function* leftOutProblems({ schedule: { leftOut = [], site }, effort }: Scene): Generator<Problem> {
  if (!site || leftOut.length === 0) return;
  const figuresOf = (room: Polygon): number[] => [
    ...Object.values(boundingBox(room[0])),
    Math.sqrt(Math.abs(totalArea([room]))),
  ];
  const known = site.rooms.map(({ outline }) => figuresOf(outline));
  for (const room of leftOut) {
    effort.spend(known.length);
    const own = figuresOf(room);
    if (known.some((figures) => figures.every((figure, index) => Math.abs(figure - own[index]) <= ROUNDING))) continue;
    yield { message: 'What is left out is not a room of the site.', at: room[0][0] };
  }
}

/** Points just inside a room, where its outline is neither a wall nor a shut door. */
function openingsOf({ effort }: Scene, room: Polygon, screens: CountedIndex<Segment>): Point[] {
  const edges = room.flatMap(edgesOf);
  const isOpen = (point: Point): boolean =>
    screens.near([point], PEEP.clearance).every((screen) => distanceToSegment(point, ...screen) > PEEP.clearance);
  return edges.flatMap((edge) => {
    const count = Math.floor(distance(...edge) / PEEP.pitch);
    effort.spend(count * edges.length);
    return Array.from({ length: count }, (_, step) => (step + 0.5) * PEEP.pitch)
      .flatMap((along) => [PEEP.depth, -PEEP.depth].map((aside) => pointBeside(edge, along, aside)))
      .filter((point) => isOpen(point) && contains(room, point));
  });
}

/** A picture takes in the whole width of the lens, wherever the device turns. */
function isInPicture(device: Exclude<Device, { kind: 'contact' }>, degrees: number): boolean {
  const [least, greatest] = spanOf(device);
  const middle = (least + greatest) / 2;
  return Math.abs(unwrapNear(degrees, middle) - middle) <= (greatest - least + (device.width ?? 0)) / 2;
}

function localSpan(scene: Scene, [from, to]: Segment): Segment {
  return [scene.local(from), scene.local(to)];
}

function isSameDoor([a, b]: Segment, [c, d]: Segment): boolean {
  return Math.min(distance(a, c) + distance(b, d), distance(a, d) + distance(b, c)) <= SAME;
}
