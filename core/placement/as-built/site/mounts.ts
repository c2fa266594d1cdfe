import { grow } from '../../../geometry/clip.ts';
import { distance, distanceToSegment, interpolate, nearestFraction } from '../../../geometry/point.ts';
import type { Point } from '../../../geometry/point.ts';
import { pointInside } from '../../../geometry/polygon.ts';
import { turn } from '../../../geometry/predicates.ts';
import { edgesOf, totalArea, type Ring } from '../../../geometry/ring.ts';
import { lengthOf, totalLength } from '../../../geometry/segments.ts';
import { DOOR_HEAD } from '../../../schedule/hardware/optics.ts';
import type { BuiltFloor } from './built-floor.ts';
import { Leaves } from './leaves.ts';
import type { Model } from './models.ts';
import { gridOver, spacedOut } from './samples.ts';
import type { Zone } from './zone.ts';

// Lengths are metres.
/** The longest bracket, unless the standoff asks for more. */
const LONGEST_BRACKET = 0.295;
/** Added to the standoff, for the rounding of polygons. */
const SPARE = 0.001;
/** A device at this height is clear of any leaf. */
const OVER_LEAVES = DOOR_HEAD + 0.2;
/** No new device goes this near to a place from which the user has removed one. */
const AVOIDED = 0.75;
/** Places along the walls are 2 m apart, but closer in a small zone and farther in a huge one, to have about so many. */
const PITCH = 2;
/** They are also this share of the range apart, since a step matters less to a device that sees far. */
const PITCH_SHARE = 0.06;
const LEAST_PITCH = 0.4;
const FEWEST_ALONG_WALLS = 24;
const MOST_ALONG_WALLS = 400;
const LEAST_APART = 0.25;

/** A place for a lens. */
export interface Spot {
  at: Point;
  height: number;
}

/** Where a device can really be mounted. */
export class Mounts {
  private readonly built: BuiltFloor;
  readonly leaves: Leaves;
  private readonly avoided: Point[];
  private readonly wallPlaces = new Map<Zone, Map<Model, Point[]>>();

  constructor(built: BuiltFloor) {
    this.built = built;
    this.avoided = built.request.avoid.map((point) => built.local(point));
    this.leaves = new Leaves(built);
  }

  /** The places worth trying in a zone: corners first, then places along the walls or across the ceiling. */
  spotsIn(zone: Zone, model: Model): Spot[] {
    const byModel = this.wallPlaces.get(zone) ?? new Map<Model, Point[]>();
    const onWalls = byModel.get(model) ?? this.placesOnWalls(zone, model);
    this.wallPlaces.set(zone, byModel.set(model, onWalls));
    const spotAt = (at: Point): Spot => ({ at, height: this.heightAt(at, model) });
    if (!model.isForCeiling) return onWalls.map(spotAt);
    const pitch = Math.min(model.range / 3, Math.max(1, Math.sqrt(totalArea([zone.outline]) / 30)));
    const onCeiling = [pointInside(zone.outline), ...gridOver([zone.outline], pitch)];
    return [...onCeiling.filter((at) => this.allows(at, model)), ...onWalls].map(spotAt);
  }

  /** More places, for a point that none of the usual ones sees. Where a leaf may swing, they are above it. */
  spotsNear(point: Point, zone: Zone, model: Model): Spot[] {
    const edges = this.lensLines(zone, model.standoff).flatMap(edgesOf);
    const nearest = edges.sort((a, b) => distanceToSegment(point, ...a) - distanceToSegment(point, ...b)).slice(0, 30);
    const onWalls = nearest.flatMap((edge) =>
      [nearestFraction(point, ...edge), 0, 0.25, 0.5, 0.75].map((fraction) => interpolate(...edge, fraction)),
    );
    const overhead = model.isForCeiling
      ? [point, ...onWalls.slice(0, 20).map((at) => interpolate(point, at, 0.5))]
      : [];
    return [...overhead, ...onWalls]
      .filter((at) => this.canHang(at, model))
      .map((at) => ({ at, height: this.heightAt(at, model) }));
  }

  allows(at: Point, model: Model): boolean {
    return !this.leaves.maySweep(at) && this.canHang(at, model);
  }

  /** At some height, which is above any leaf that swings there. */
  canHang(at: Point, model: Model): boolean {
    const { standoff, isForCeiling, kind, tilt, height } = model;
    // A beam that high would catch nobody, and a camera's blind patch would grow.
    const mayRise = height >= OVER_LEAVES || (kind !== 'fixed' && tilt === null);
    if (!mayRise && this.leaves.maySweep(at)) return false;
    if (this.leaves.rulesOut(at) || this.isAvoided(at)) return false;
    return this.isClear(at, standoff) && (isForCeiling || this.hasWall(at, standoff));
  }

  heightAt(at: Point, { height }: Model): number {
    return this.leaves.maySweep(at) ? Math.max(height, OVER_LEAVES) : height;
  }

  isAvoided(at: Point): boolean {
    return this.avoided.some((place) => distance(place, at) < AVOIDED);
  }

  /** The lens of a device whose place is given: that place, or the nearest one that keeps the standoff. */
  lensAt(at: Point, model: Model): Point | null {
    const { low } = this.built;
    if (low.at(at) && this.isClear(at, model.standoff)) return at;
    const probes = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy): Point => [at[0] + 0.01 * dx, at[1] + 0.01 * dy]));
    const zones = new Set(probes.flatMap((probe) => low.at(probe) ?? []));
    const feet = [...zones]
      .flatMap((zone) => this.lensLines(zone, model.standoff).flatMap(edgesOf))
      .map((edge) => interpolate(...edge, nearestFraction(at, ...edge)));
    const [lens] = feet.sort((a, b) => distance(a, at) - distance(b, at));
    return lens && distance(lens, at) <= 3 * model.standoff + 0.3 ? lens : null;
  }

  private placesOnWalls(zone: Zone, model: Model): Point[] {
    const { standoff, range } = model;
    const rings = this.lensLines(zone, standoff);
    const edges = rings.flatMap(edgesOf);
    const length = totalLength(edges);
    const usual = Math.max(PITCH, PITCH_SHARE * (Number.isFinite(range) ? range : 0));
    const widest = length / Math.max(MOST_ALONG_WALLS, edges.length / 2);
    const pitch = Math.max(LEAST_PITCH, widest, Math.min(usual, length / FEWEST_ALONG_WALLS));
    const isInnerCorner = (ring: Ring, index: number): boolean =>
      turn(ring[(index || ring.length) - 1], ring[index], ring[(index + 1) % ring.length]) > 0;
    const corners = [true, false].flatMap((isInner) =>
      rings.flatMap((ring) => ring.filter((_, index) => isInnerCorner(ring, index) === isInner)),
    );
    const between = edges.flatMap((edge) => {
      const count = Math.max(lengthOf(edge) > 1 ? 2 : 1, Math.round(lengthOf(edge) / pitch));
      return Array.from({ length: count - 1 }, (_, step) => interpolate(...edge, (step + 1) / count));
    });
    const allowed = [...corners, ...between].filter((at) => this.canHang(at, model));
    return spacedOut(allowed, LEAST_APART);
  }

  private lensLines(zone: Zone, standoff: number): Ring[] {
    return grow(zone.outline, -(standoff + SPARE)).flat();
  }

  private isClear(at: Point, standoff: number): boolean {
    const obstacles = [...this.built.walls.near([at], standoff), ...this.built.low.doors.near([at], standoff)];
    return obstacles.every((obstacle) => distanceToSegment(at, ...obstacle) >= standoff);
  }

  private hasWall(at: Point, standoff: number): boolean {
    const { walls, request } = this.built;
    const bracket = Math.min(Math.max(LONGEST_BRACKET, standoff + 2 * SPARE), 1.5 * standoff + 0.05);
    return walls.near([at], bracket).some((wall) => {
      const foot = interpolate(...wall, nearestFraction(at, ...wall));
      return distance(at, foot) <= bracket && turn(...wall, at) > 0 && request.mayMount(foot);
    });
  }
}
