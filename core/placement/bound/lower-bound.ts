import type { Floor } from '../../floor/floor.ts';
import { degreesToward, pointAt } from '../../geometry/angle.ts';
import { LEAST_RADIUS } from '../../geometry/clearance.ts';
import { buildMesh, segmentOf, trianglesOf } from '../../geometry/mesh/mesh.ts';
import { nearOrigin } from '../../geometry/origin.ts';
import { distance, distanceToSegment, interpolate, translate, type Point } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { edgesOf, type Polygon, type Ring } from '../../geometry/ring.ts';
import { Walls } from '../../geometry/walls.ts';
import { areaOf, mayMeet, reachOf, type Reach } from './disc-visibility.ts';

/** A place seen from more patches than this is too exposed to be of use. The limit keeps the work linear. */
const MOST_PATCHES = 400;
/** On a large floor the places share this many patches, down to the least for each. */
const PATCH_BUDGET = 2_000_000;
const LEAST_PATCHES = 60;
/** Metres. A wall this long gets a place at its middle. */
const LONG_WALL = 1;
const TRADING_ROUNDS = 12;

export interface LowerBound {
  /** No plan has fewer devices, sweepers and fixed beams together. */
  count: number;
  /** Where an intruder can stand, in the floor's metres. No device anywhere could reach two of them. */
  places: Point[];
}

interface Hideout extends Reach {
  at: Point;
  area: number;
}

/**
 * An intruder who stands still must be touched by some beam, so each of these places needs a device of its own.
 * The bound errs low: each disc clears the walls by a little more than its radius, `reachOf` overstates where it
 * can be seen from, reaches that only touch count as shared, and devices may stand anywhere with any range.
 */
export function lowerBound(floor: Pick<Floor, 'parts'>, intruderRadius: number): LowerBound {
  const { origin, parts } = nearOrigin(floor.parts);
  const hideouts = hideoutsOn(parts, intruderRadius).sort((a, b) => a.area - b.area);
  const chosen = new Claims();
  for (const hideout of hideouts) chosen.addIfFree(hideout);
  for (let round = 0; round < TRADING_ROUNDS; round++) trade(chosen, hideouts, round);
  const places = [...chosen.members].map(({ at }) => translate(at, origin));
  return { count: places.length, places };
}

function hideoutsOn(parts: readonly Polygon[], radius: number): Hideout[] {
  const mesh = buildMesh(parts);
  const triangles = trianglesOf(mesh);
  const walls = new Walls(parts);
  const clearance = radius + LEAST_RADIUS;
  const hideoutAt = (at: Point, mostPatches: number): Hideout | null => {
    if (walls.near([at], clearance).some((wall) => distanceToSegment(at, ...wall) < clearance)) return null;
    const home = triangles
      .near([at])
      .find((first) => [0, 1, 2].every((side) => turn(...segmentOf(mesh, first + side), at) >= 0));
    const reach = home === undefined ? null : reachOf(mesh, home / 3, at, radius, mostPatches);
    return reach && { ...reach, at, area: areaOf(reach) };
  };
  const placesByPart = parts.map((rings) => rings.flatMap((ring) => placesAlong(ring, clearance + LEAST_RADIUS)));
  const allowed = Math.min(MOST_PATCHES, Math.max(LEAST_PATCHES, PATCH_BUDGET / placesByPart.flat().length));
  return placesByPart.flatMap((places) => {
    const hideouts = places.flatMap((at) => hideoutAt(at, allowed) ?? []);
    // A hall in which every place is exposed still needs one device.
    for (const at of places) {
      if (hideouts.length > 0) break;
      const exposed = hideoutAt(at, Infinity);
      if (exposed) hideouts.push(exposed);
    }
    return hideouts;
  });
}

/** In each convex corner, and at the middle of each long wall, `offset` from the walls there. */
function placesAlong(ring: Ring, offset: number): Point[] {
  return edgesOf(ring).flatMap(([corner, next], index) => {
    const previous = ring[(index + ring.length - 1) % ring.length];
    const along = degreesToward(corner, next);
    const half = ((degreesToward(corner, previous) - along + 360) % 360) / 2;
    const [, sine] = pointAt([0, 0], half, 1);
    return [
      ...(turn(previous, corner, next) > 0 && sine > 0 ? [pointAt(corner, along + half, offset / sine)] : []),
      ...(distance(corner, next) >= LONG_WALL ? [pointAt(interpolate(corner, next, 0.5), along + 90, offset)] : []),
    ];
  });
}

/** Gives up one chosen place for two where it can. Else for another one, which may make room in the next round. */
function trade(chosen: Claims, hideouts: readonly Hideout[], round: number): void {
  const standIns = new Map<Hideout, Hideout[]>();
  for (const hideout of hideouts) {
    if (chosen.members.has(hideout)) continue;
    const rivals = chosen.rivalsOf(hideout, 2);
    if (rivals.length === 0) chosen.addIfFree(hideout);
    if (rivals.length === 1) append(standIns, rivals[0], hideout);
  }
  for (const [member, others] of standIns) {
    chosen.remove(member);
    const start = round % others.length;
    for (const other of [...others.slice(start), ...others.slice(0, start), member]) chosen.addIfFree(other);
  }
}

/** Hideouts whose reaches lie apart. */
class Claims {
  readonly members = new Set<Hideout>();
  private readonly patches = new Map<number, { patch: number; owner: Hideout }[]>();
  private readonly corners = new Map<number, Hideout>();

  addIfFree(owner: Hideout): void {
    if (this.rivalsOf(owner, 1).length > 0) return;
    this.members.add(owner);
    for (const corner of owner.corners) this.corners.set(corner, owner);
    owner.triangles.forEach((triangle, patch) => append(this.patches, triangle, { patch, owner }));
  }

  remove(member: Hideout): void {
    this.members.delete(member);
    for (const corner of member.corners) this.corners.delete(corner);
    for (const triangle of new Set(member.triangles))
      this.patches.set(triangle, this.patches.get(triangle)?.filter(({ owner }) => owner !== member) ?? []);
  }

  /** The members that share some reach with it. Stops looking once it has `enough`. */
  rivalsOf(hideout: Hideout, enough: number): Hideout[] {
    const { corners, triangles } = hideout;
    const rivals: Hideout[] = [];
    for (const corner of corners) {
      const owner = this.corners.get(corner);
      if (owner && !rivals.includes(owner)) rivals.push(owner);
      if (rivals.length === enough) return rivals;
    }
    for (let own = 0; own < triangles.length; own++) {
      for (const { patch, owner } of this.patches.get(triangles[own]) ?? []) {
        if (!rivals.includes(owner) && mayMeet(hideout, own, owner, patch)) rivals.push(owner);
        if (rivals.length === enough) return rivals;
      }
    }
    return rivals;
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
