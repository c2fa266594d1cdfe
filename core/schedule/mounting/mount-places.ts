import { degreesToward, pointAt, RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { sizeOf } from '../../geometry/boxes.ts';
import { Locator } from '../../geometry/polygon.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { across, along, lengthOf, middleOf, pointBeside } from '../../geometry/segments.ts';
import type { Walls } from '../../geometry/walls.ts';
import { RoomParts } from './room-parts.ts';
import type { NamedDoor, NamedRoom } from './site-names.ts';

export const OFF_FLOOR = 'Outside the floor';

const COMPASS = ['east', 'north-east', 'north', 'north-west', 'west', 'south-west', 'south', 'south-east'];
/** All these are metres. A point this near to a wall is on it. */
const ON_FACE = 1e-3;
/** Sight is tested from this far off the wall that a device is on. */
const NUDGE = 0.01;
/** A device this near to a wall is said to be at it. */
const AT_WALL = 0.5;
/** A straight edge carries a wall's line this far past its end. */
const MOST_OVERHANG = 0.35;
/** A free-standing block up to this long is a column. */
const LONGEST_COLUMN = 1.5;
/** A shorter face is a jamb, a step in a wall or a facet of a curve. */
const SHORT_FACE = 0.45;
/** What an installer would rather tape than use a short face, a wall's line, or a wall of another room. */
const DETOUR = { short: 6, overhang: 4, otherRoom: 12 };
const SEARCH_RADII = [2, 8, 32, 128, 1e4];
/** Degrees. Two walls that cross at less give a poor fix, and may have one name. */
const LEAST_CROSSING = 50;

/** One measure that fixes a place. */
export interface WallDistance {
  /** "the north wall", "the column's east face". */
  wall: string;
  metres: number;
  /** Where the tape meets the wall, or its line. */
  foot: Point;
  face: Segment;
}

export interface MountPlace {
  room: string;
  /** The room and the part of it, in words. */
  place: string;
  /** Two that cross, the nearer first. None for a place off the floor. */
  fromWalls: WallDistance[];
}

interface Face {
  edge: Segment;
  isColumn: boolean;
}

/** Says where a point is as an installer finds it: by its room, and by two walls that a tape reaches squarely from it. */
export class MountPlaces {
  private readonly walls: Walls;
  private readonly faces: BoxIndex<Face>;
  private readonly rooms: Locator<NamedRoom>;
  private readonly doors: BoxIndex<NamedDoor>;
  private readonly parts: RoomParts;

  constructor(parts: readonly Polygon[], walls: Walls, rooms: readonly NamedRoom[], doors: readonly NamedDoor[]) {
    const faces = parts.flatMap((rings) =>
      rings.flatMap((ring, index) => {
        const isColumn = index > 0 && Math.max(...sizeOf(boundingBox(ring))) <= LONGEST_COLUMN;
        return edgesOf(ring).map((edge) => ({ edge, isColumn }));
      }),
    );
    this.walls = walls;
    this.faces = new BoxIndex(faces, ({ edge }) => edge);
    this.rooms = new Locator(rooms, ({ outline }) => outline);
    this.doors = new BoxIndex(doors, ({ span }) => span);
    this.parts = new RoomParts(rooms, this.doors);
  }

  /** A point on a wall is in the room that it faces, at the angle `facing`. */
  locate(point: Point, facing: number): MountPlace {
    const stance = this.stanceAt(point);
    const ahead = stance === point ? point : this.walls.beam(stance, facing, 5 * NUDGE)[1];
    const faced = this.rooms.at(ahead);
    const room = faced ?? this.rooms.at(stance);
    if (!room) return { room: OFF_FLOOR, place: OFF_FLOOR, fromWalls: [] };
    const measured = this.measure(point, stance, room);
    const fromWalls = measured.map((face) => this.distanceTo(point, face, room));
    if (measured.length === 1) fromWalls.push(...this.alongWall(point, stance, measured[0].edge));
    fromWalls.sort((a, b) => a.metres - b.metres);
    const name = this.parts.nameAt(faced ? ahead : stance, room);
    const area = areaOf(point, room) + (name === room.name ? '' : ` of ${room.name}`);
    return { room: name, place: `${name}, ${this.partAt(point, stance, area)}`, fromWalls };
  }

  /** A mark is in the room from which it is seen. One along a wall is on that wall, however near to a corner. */
  describeMark(at: Point, eye: Point, wall: Segment | null): string {
    const { room, place } = this.locate(at, degreesToward(at, eye));
    const face = this.faces.near([at], ON_FACE).find(({ edge }) => String(edge) === String(wall));
    return face && !face.isColumn ? `${room}, ${this.nameOf(face).slice('the '.length)}` : place;
  }

  roomAt(point: Point): string | null {
    return this.rooms.at(point)?.name ?? null;
  }

  /** The one or two rooms into which a door opens. */
  roomsBeside(span: Segment): string[] {
    const beside = (offset: number): string | null => {
      const point = pointBeside(span, lengthOf(span) / 2, offset);
      const room = this.rooms.at(point);
      return room && this.parts.nameAt(point, room);
    };
    const rooms = [1, -1].map((side) => beside(0.3 * side) ?? beside(0.1 * side) ?? beside(0.6 * side));
    return [...new Set(rooms)].filter((room) => room !== null);
  }

  doorAt(point: Point, reach: number): NamedDoor | undefined {
    const away = ({ span }: NamedDoor): number => distanceToSegment(point, ...span);
    const near = this.doors.near([point], reach).filter((door) => away(door) <= reach);
    return near.sort((a, b) => away(a) - away(b))[0];
  }

  /** The point itself, or just off the walls that it is on. */
  private stanceAt(point: Point): Point {
    const touching = this.facesWithin(point, ON_FACE);
    return touching.length === 0 ? point : pointAt(point, meanInward(touching), NUDGE);
  }

  private facesWithin(point: Point, reach: number): Face[] {
    return this.faces.near([point], reach).filter(({ edge }) => distanceToSegment(point, ...edge) <= reach);
  }

  /** The handiest wall, and the handiest that crosses it. */
  private measure(point: Point, stance: Point, room: NamedRoom): Face[] {
    let found: Face[] = [];
    for (const radius of SEARCH_RADII) {
      const ranked = this.facesWithin(point, radius)
        .filter(({ edge }) => across(edge, point) > -ON_FACE && overhangOf(edge, point) <= MOST_OVERHANG)
        .map((face) => ({ face, effort: this.effortOf(face, point, room) }))
        .sort((a, b) => a.effort - b.effort);
      const first = ranked.find(({ face }) => this.isInReach(face.edge, stance));
      if (!first) continue;
      const second = ranked.find(
        ({ face: { edge } }) => crossesWell(edge, first.face.edge) && this.isInReach(edge, stance),
      );
      found = second ? [first.face, second.face] : [first.face];
      if (second && second.effort <= radius) break;
    }
    return found;
  }

  private effortOf({ edge, isColumn }: Face, point: Point, room: NamedRoom): number {
    const away = distanceToSegment(point, ...edge);
    // What a device hangs on must be one of its two measures, however small it is.
    if (away <= ON_FACE || (isColumn && away <= AT_WALL)) return away;
    // A far wall may be built a little off, so a lens at an outside corner is measured from that corner.
    const overhang = away <= AT_WALL ? AT_WALL : DETOUR.overhang;
    const isElsewhere = this.roomBefore(edge, point) !== room;
    return (
      away +
      (lengthOf(edge) < SHORT_FACE || isColumn ? DETOUR.short : 0) +
      (overhangOf(edge, point) > ON_FACE ? overhang : 0) +
      (isElsewhere ? DETOUR.otherRoom : 0)
    );
  }

  /** The room that a wall faces, where it is nearest to the point. */
  private roomBefore(edge: Segment, point: Point): NamedRoom | null {
    const ahead = Math.min(Math.max(along(edge, point), NUDGE), lengthOf(edge) - NUDGE);
    return this.rooms.at(pointBeside(edge, ahead, NUDGE));
  }

  /** No other wall is in the way of the tape. */
  private isInReach(edge: Segment, stance: Point): boolean {
    const ahead = Math.min(Math.max(along(edge, stance), ON_FACE), lengthOf(edge) - ON_FACE);
    const nearest = pointBeside(edge, ahead, 0);
    const away = distance(stance, nearest);
    return away <= 2 * NUDGE || this.walls.cast(stance, degreesToward(stance, nearest)) >= away - ON_FACE;
  }

  private distanceTo(point: Point, face: Face, room: NamedRoom): WallDistance {
    const { edge } = face;
    const other = this.doorOfJamb(edge) ? null : this.roomBefore(edge, point);
    const name = `${this.nameOf(face)}${other && other !== room ? ` in ${other.name}` : ''}`;
    const wall = `${overhangOf(edge, point) > ON_FACE ? 'the line of ' : ''}${name}`;
    return {
      wall,
      metres: Math.max(0, across(edge, point)),
      foot: pointBeside(edge, along(edge, point), 0),
      face: edge,
    };
  }

  /** In a round or wedge-shaped room no second wall is met squarely, so the tape runs parallel to the first. */
  private alongWall(point: Point, stance: Point, first: Segment): WallDistance[] {
    const runs = [0, 180].flatMap((turn) => {
      const degrees = degreesToward(...first) + turn;
      const metres = this.walls.cast(point, degrees) || this.walls.cast(stance, degrees);
      const foot = pointAt(point, degrees, metres);
      const [face] = metres > 0 ? this.facesWithin(foot, 2 * NUDGE) : [];
      const wall = `the wall to the ${compassOf(degrees)}, parallel to the other`;
      return face ? [{ wall, metres, foot, face: face.edge }] : [];
    });
    return runs.sort((a, b) => a.metres - b.metres).slice(0, 1);
  }

  private nameOf({ edge, isColumn }: Face): string {
    if (isColumn) return `the column's ${compassOf(inwardOf(edge))} face`;
    const side = compassOf(inwardOf(edge) + 180);
    const door = this.doorOfJamb(edge);
    return door ? `the ${side} jamb of door ${door.tag}` : `the ${side} wall`;
  }

  private doorOfJamb(edge: Segment): NamedDoor | undefined {
    const door = lengthOf(edge) < AT_WALL ? this.doorAt(middleOf(edge), lengthOf(edge) / 2 + NUDGE) : undefined;
    return door && crossesWell(edge, door.span) ? door : undefined;
  }

  private partAt(point: Point, stance: Point, area: string): string {
    const away = ({ edge }: Face): number => distanceToSegment(point, ...edge);
    const near = this.facesWithin(point, AT_WALL)
      .filter(({ edge }) => across(edge, point) > -ON_FACE && this.isInReach(edge, stance))
      .sort((a, b) => away(a) - away(b) || lengthOf(b.edge) - lengthOf(a.edge));
    if (near.length === 0) return `ceiling, ${area}`;
    const [first] = near;
    const second = near.find(({ edge, isColumn }) => isColumn === first.isColumn && crossesWell(edge, first.edge));
    const faces = second ? [first, second] : [first];
    const inward = meanInward(faces);
    if (first.isColumn) return `${compassOf(inward)} ${second ? 'corner' : 'face'} of a column ${area}`;
    const jamb = faces.find(({ edge }) => this.doorOfJamb(edge));
    if (jamb) return `at ${this.nameOf(jamb)}`;
    if (!second) return `${compassOf(inward + 180)} wall`;
    const isInner = across(first.edge, middleOf(second.edge)) > 0 && across(second.edge, middleOf(first.edge)) > 0;
    return isInner ? `${compassOf(inward + 180)} corner` : `outside corner that points ${compassOf(inward)}`;
  }
}

export function compassOf(degrees: number): string {
  return COMPASS[((Math.round(degrees / 45) % 8) + 8) % 8];
}

/** The angle at which a wall faces the floor. */
export function inwardOf(edge: Segment): number {
  return degreesToward(...edge) + 90;
}

function meanInward(faces: readonly Face[]): number {
  const sum = faces.reduce((tip: Point, { edge }) => pointAt(tip, inwardOf(edge), 1), [0, 0]);
  return degreesToward([0, 0], sum);
}

/** How far past an end of the edge the foot of the point lies. */
function overhangOf(edge: Segment, point: Point): number {
  const ahead = along(edge, point);
  return Math.max(0, -ahead, ahead - lengthOf(edge));
}

function crossesWell(a: Segment, b: Segment): boolean {
  const between = (degreesToward(...a) - degreesToward(...b)) * RADIANS_PER_DEGREE;
  return Math.abs(Math.sin(between)) >= Math.sin(LEAST_CROSSING * RADIANS_PER_DEGREE);
}

/** Which ninth of a room holds the point. */
function areaOf([x, y]: Point, { outline }: NamedRoom): string {
  const { minX, minY, maxX, maxY } = boundingBox(outline[0]);
  const [east, north] = [(x - minX) / (maxX - minX), (y - minY) / (maxY - minY)].map((share) =>
    share < 1 / 3 ? -1 : Number(share > 2 / 3),
  );
  return `in the ${east === 0 && north === 0 ? 'middle' : compassOf(degreesToward([0, 0], [east, north]))}`;
}
