import { pointAt } from '../../../geometry/angle.ts';
import { BoxIndex } from '../../../geometry/box-index.ts';
import { cornersOf } from '../../../geometry/boxes.ts';
import { overlapOf } from '../../../geometry/clip.ts';
import { distanceToSegment, interpolate, nearestFraction } from '../../../geometry/point.ts';
import type { Point, Segment } from '../../../geometry/point.ts';
import { Locator, pointInside } from '../../../geometry/polygon.ts';
import { contains, edgesOf, totalArea, type Polygon, type Ring } from '../../../geometry/ring.ts';
import { across, lengthOf, pointBeside, thinOut } from '../../../geometry/segments.ts';
import { Fan } from '../site/fan.ts';
import { OVERLAP } from '../site/margins.ts';
import { areasOf, type PlacedDevice } from '../site/placed-device.ts';
import { capsule, isSolid, remainderOf } from '../site/regions.ts';
import { pointsAlong } from '../site/samples.ts';
import type { Survey } from '../site/survey.ts';
import { barPoints } from './barriers.ts';
import { angleAcross, thresholdOf } from './doors.ts';
import type { Cut, Piece } from './tiles.ts';

/** The corners of a space by which sweepers are compared. */
const MOST_SAMPLES = 150;
/** A sweeper that holds the edge of a space counts for this share there: it cannot sweep and hold at once. */
const BUSY_SHARE = 0.02;
/** Metres between the points of an edge that a barrier must catch. */
const PITCH = 0.05;
/** A space that is this many cuts deep is no longer being made smaller. */
const DEEPEST = 2000;

interface Space {
  outline: Polygon;
  /** The sweepers that hold the cuts behind which it lies. */
  holders: readonly PlacedDevice[];
}

/**
 * Cuts a region with the beams of some sweepers until each piece is seen whole by one of them. The sweeper that sees
 * most of a space takes that; the edges of what it sees become cuts; and what lies behind them is treated likewise.
 * An edge that no sweeper's beam can lie along gets a barrier.
 */
export class Partition {
  /** Each comes before those that lie behind its cuts. */
  readonly pieces: Piece[] = [];
  readonly cuts: Cut[] = [];
  readonly barriers: PlacedDevice[] = [];
  private readonly survey: Survey;
  private readonly sweepers: BoxIndex<PlacedDevice>;
  private readonly used = new Set<PlacedDevice>();
  private readonly usedShare: number;

  /** A sweeper that has a piece already counts for `usedShare` of what it sees of another. */
  constructor(survey: Survey, sweepers: readonly PlacedDevice[], usedShare: number) {
    this.survey = survey;
    this.sweepers = new BoxIndex(sweepers, ({ box }) => cornersOf(box));
    this.usedShare = usedShare;
  }

  divide(region: readonly Polygon[], doors: readonly Segment[]): void {
    const locator = new Locator(region, (polygon) => polygon);
    const rooms = remainderOf(
      region,
      doors.flatMap((door) => this.closeDoor(door, locator)),
    );
    const open: Space[] = rooms.map((outline) => ({ outline, holders: [] }));
    for (let space = open.pop(); space; space = open.pop()) {
      if (space.holders.length > DEEPEST) this.bar([pointInside(space.outline)]);
      else open.push(...this.split(space));
    }
  }

  /** Returns the floor that the door's cut or barrier takes. */
  private closeDoor(door: Segment, region: Locator<Polygon>): Ring[] {
    const { margins } = this.survey.built;
    const openPoints = (side: number): Point[] => thresholdOf(door, side, margins).filter((point) => region.at(point));
    if ([-1, 0, 1].some((side) => openPoints(side).length === 0)) return [];
    for (const sweeper of this.sweepers.near(door)) {
      const angle = angleAcross(door, sweeper, margins);
      if (angle === null) continue;
      const side = Math.sign(across(door, sweeper.at));
      return [this.cut({ sweeper, angle, points: openPoints(side), isDoor: true }, [...door])];
    }
    return areasOf(this.bar(openPoints(0)));
  }

  /** Gives a sweeper its part of a space, and returns the spaces that are left. */
  private split({ outline, holders }: Space): Space[] {
    const view = this.bestView(outline, holders);
    if (!view) return this.spacesLeft(outline, areasOf(this.bar([pointInside(outline)])), holders);
    const { sweeper, seen } = view;
    const { cuts, loose } = this.cutsAlong(edgesWithin(seen, outline), sweeper);
    const unheld = [...loose.flatMap((edge) => pointsAlong(edge, PITCH)), ...this.seamOf(sweeper, seen)];
    if (unheld.length > 0) {
      return this.spacesLeft(outline, areasOf(this.bar(unheld, [sweeper.at])), holders);
    }
    const strips = cuts.map((cut) => this.cut(cut, cut.points));
    const busy = [...holders, ...new Set(cuts.map((cut) => cut.sweeper))];
    this.used.add(sweeper);
    if (strips.length === 0) {
      this.pieces.push({ sweeper, outline });
      return [];
    }
    const left: Space[] = [];
    for (const part of remainderOf([outline], strips)) {
      const isOwn = contains(seen, pointInside(part)) && remainderOf([part], sweeper.area).length === 0;
      if (isOwn) this.pieces.push({ sweeper, outline: part });
      else left.push({ outline: part, holders: busy });
    }
    return left;
  }

  private spacesLeft(outline: Polygon, removed: Ring[], holders: readonly PlacedDevice[]): Space[] {
    return remainderOf([outline], removed).map((part) => ({ outline: part, holders }));
  }

  /** The sweeper that sees most of a space, and the largest connected part that it sees. */
  private bestView(
    outline: Polygon,
    holders: readonly PlacedDevice[],
  ): { sweeper: PlacedDevice; seen: Polygon } | null {
    const samples = [pointInside(outline), ...thinOut(outline.flat(), MOST_SAMPLES)];
    const { hold } = this.survey.built.margins;
    const ranked = this.sweepers.near(outline[0]).map((sweeper) => {
      const count = samples.filter((point) => sweeper.fan.nearest(point, hold)).length;
      const share = holders.includes(sweeper) ? BUSY_SHARE : this.used.has(sweeper) ? this.usedShare : 1;
      return { sweeper, score: share * count };
    });
    for (const { sweeper } of ranked.sort((a, b) => b.score - a.score)) {
      const parts = overlapOf(outline, sweeper.area).sort((a, b) => totalArea([b]) - totalArea([a]));
      const seen = parts.find(isSolid);
      if (seen) return { sweeper, seen };
    }
    return null;
  }

  /** Beams that lie along the edges, the sweeper's own if it can. `loose` are the edges that none lies along. */
  private cutsAlong(edges: Segment[], own: PlacedDevice): { cuts: Omit<Cut, 'axis'>[]; loose: Segment[] } {
    const radius = this.survey.built.margins.hold - OVERLAP / 4;
    const cuts: Omit<Cut, 'axis'>[] = [];
    let loose: Segment[] = [];
    for (let left = edges.sort((a, b) => lengthOf(b) - lengthOf(a)); left.length > 0;) {
      const [edge] = left;
      const holder = this.holderOf(edge, own, radius);
      if (!holder) {
        loose.push(edge);
        left = left.slice(1);
        continue;
      }
      const isHeld = (other: Segment): boolean =>
        other.every((end) => distanceToSegment(end, ...holder.beam) <= radius);
      const held = joinedTo(edge, [...left, ...loose].filter(isHeld), 4 * radius);
      cuts.push({ sweeper: holder.sweeper, angle: holder.angle, points: [...held].flat(), isDoor: false });
      [left, loose] = [left, loose].map((some) => some.filter((other) => !held.has(other)));
    }
    return { cuts, loose };
  }

  private holderOf(
    edge: Segment,
    own: PlacedDevice,
    radius: number,
  ): { sweeper: PlacedDevice; angle: number; beam: Segment } | null {
    for (const sweeper of new Set([own, ...this.sweepers.near(edge)])) {
      const angle = sweeper.fan.aimAlong(edge, radius);
      if (angle !== null) return { sweeper, angle, beam: sweeper.fan.beam(angle) };
    }
    return null;
  }

  /** Where what a sweeper sees runs all the way round it, so that its last ray would come back to its first. */
  private seamOf({ at, outlook }: PlacedDevice, seen: Polygon): Point[] {
    const { hold } = this.survey.built.margins;
    if (!(outlook instanceof Fan)) return [];
    const [from, to] = [0, outlook.slices[0][2]].map((away) => pointAt(at, outlook.from, hold + away));
    return pointsAlong([from, to], PITCH / 5).filter((point) => contains(seen, point));
  }

  /** Records a cut along the stretch of a beam that passes the points, and returns its strip. */
  private cut(cut: Omit<Cut, 'axis'>, passed: readonly Point[]): Ring {
    const beam = cut.sweeper.fan.beam(cut.angle);
    const fractions = passed.map((point) => nearestFraction(point, ...beam));
    const axis: Segment = [interpolate(...beam, Math.min(...fractions)), interpolate(...beam, Math.max(...fractions))];
    this.cuts.push({ ...cut, axis, points: cut.isDoor ? cut.points : pointsAlong(axis, PITCH + lengthOf(axis) / 20) });
    return capsule(axis, this.survey.built.margins.hold);
  }

  private bar(points: readonly Point[], hints: readonly Point[] = []): PlacedDevice[] {
    const barriers = barPoints(this.survey, points, hints);
    this.barriers.push(...barriers);
    return barriers;
  }
}

/** The edges of a part beyond which the whole goes on. */
function edgesWithin(part: Polygon, whole: Polygon): Segment[] {
  const locator = new Locator([whole], (polygon) => polygon);
  const beyond = (edge: Segment, share: number): Point => pointBeside(edge, share * lengthOf(edge), -OVERLAP / 2);
  return part.flatMap(edgesOf).filter((edge) => [0.5, 0.1, 0.9].some((share) => locator.at(beyond(edge, share))));
}

/** The edges that a chain of short hops joins to the first. */
function joinedTo(first: Segment, edges: readonly Segment[], hop: number): Set<Segment> {
  const joined = new Set([first]);
  for (const edge of joined) {
    for (const other of edges) if (other.some((end) => distanceToSegment(end, ...edge) <= hop)) joined.add(other);
  }
  return joined;
}
