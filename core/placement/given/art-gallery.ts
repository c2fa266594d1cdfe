import { degreesToward, pointAt } from '../../geometry/angle.ts';
import { distance, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { contains } from '../../geometry/ring.ts';
import { runOwss } from './owss.ts';
import { deviceAtCorner, type EquippedFloor, type SightedDevice } from './equipped-floor.ts';
import type { BlindSpace } from './sweep-log.ts';
import type { Terrain } from '../cells/pockets.ts';

/** Picks cheap candidates such that each need, a list of candidates, has one. */
export type CoverSolver = (needs: number[][], priceOf: (candidate: number) => number) => number[];

/** Takes the candidate that meets the most needs for its price, counting needs with few candidates for a little more. */
export const greedyCover: CoverSolver = (needs, priceOf) => {
  const chosen: number[] = [];
  for (let open = needs; open.length > 0;) {
    const worth = new Map<number, number>();
    for (const need of open) {
      const weight = need.length ** -0.25;
      for (const each of need) worth.set(each, (worth.get(each) ?? 0) + weight / priceOf(each));
    }
    const [best] = [...worth].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    chosen.push(best);
    open = open.filter((need) => !need.includes(best));
  }
  return chosen;
};

/**
 * The art-gallery cover, by witnesses: corners at which to add devices so that OWSS clears the floor. Each round sweeps
 * with the corners chosen so far, and adds places that stayed blind to the witnesses that the next choice must see.
 */
export class CoverSearch {
  /** For each witness, the corners that see it. A corner is named by its wall's half-edge. */
  readonly needs: number[][] = [];
  private readonly equipped: EquippedFloor;
  private readonly radius: number;
  private readonly corners = new Map<
    number,
    { terrain: Terrain; corner: number; price: number; device?: SightedDevice }
  >();

  private readonly priceOf = (wall: number): number => this.corners.get(wall)?.price ?? Infinity;

  /** The price is infinite where nothing may be mounted. */
  constructor(equipped: EquippedFloor, intruderRadius: number, priceAt: (corner: Point) => number) {
    this.equipped = equipped;
    this.radius = intruderRadius;
    for (const terrain of equipped.prepared.terrains) {
      terrain.outline.walls.forEach((wall, corner) => {
        const price = Math.max(0.1, priceAt(terrain.outline.corner(corner)));
        if (price < Infinity) this.corners.set(wall, { terrain, corner, price });
      });
    }
  }

  /** Sweeps with these corners added. Returns the needs that they leave unmet, and keeps them. Null if none can be met. */
  private probe(chosen: number[]): number[][] | null {
    const blind = this.blindWith(chosen);
    const taken = new Set(chosen);
    const unmet = blind
      .flatMap((space) => this.needsOf(space))
      .filter((need) => need.length > 0 && !need.some((corner) => taken.has(corner)));
    this.needs.push(...unmet);
    return blind.length > 0 && unmet.length === 0 ? null : unmet;
  }

  /** Adds to the choice until nothing is blind, then drops what can be spared. Null if no corners would do. */
  private complete(start: number[]): number[] | null {
    let chosen = start;
    for (let unmet = this.probe(chosen); unmet?.length !== 0; unmet = this.probe(chosen)) {
      if (!unmet) return null;
      chosen = [...chosen, ...greedyCover(unmet, this.priceOf)];
    }
    for (const corner of chosen.toReversed()) {
      const others = new Set(chosen.filter((each) => each !== corner));
      if (this.needs.some((need) => need.includes(corner) && !need.some((each) => others.has(each)))) continue;
      if (this.probe([...others])?.length === 0) chosen = [...others];
    }
    return chosen;
  }

  /** Chooses afresh for up to `rounds` rounds, and gives the cheapest completed choice. */
  search(solve: CoverSolver, rounds: number, report: (fraction: number) => void): number[] | null {
    const priceOfAll = (chosen: number[] | null): number =>
      chosen?.reduce((sum, wall) => sum + this.priceOf(wall), 0) ?? Infinity;
    let best = this.complete([]);
    for (let round = 0; round < rounds && best; round++) {
      report(round / rounds);
      const chosen = solve(this.needs, this.priceOf);
      if (priceOfAll(chosen) >= priceOfAll(best) - 1e-9 && solve !== greedyCover) break;
      const completed = this.complete(chosen);
      if (priceOfAll(completed) < priceOfAll(best)) best = completed;
    }
    return best;
  }

  siteWith(chosen: number[]): EquippedFloor {
    const added = chosen.flatMap((wall) => {
      const place = this.corners.get(wall);
      return place ? (place.device ??= deviceAtCorner(place.terrain, place.corner)) : [];
    });
    return { ...this.equipped, devices: [...this.equipped.devices, ...added] };
  }

  private blindWith(chosen: number[]): BlindSpace[] {
    return runOwss(this.siteWith(chosen), 'most').blind;
  }

  /** Devices in the open are of no use until one on a wall sees them, and an agent must see a supporting beam. */
  private needsOf(space: BlindSpace): number[][] {
    if (this.equipped.isLocal && space.beams.length > 0) {
      const justInside = (beam: Segment): Point =>
        pointAt(interpolate(...beam, 0.47), degreesToward(...beam) + 90, 1e-4);
      return [this.cornersSeeing(space.beams.map(justInside))];
    }
    const stranded = strandedIn(space, this.equipped);
    if (stranded.length > 0) return [this.cornersSeeing(stranded.map(({ sight }) => sight.eye))];
    const rim = this.radius > 0 ? [0, 60, 120, 180, 240, 300] : [];
    return [space.room, ...this.hidingPlaces(space)].map((centre) =>
      this.cornersSeeing([centre, ...rim.map((degrees) => pointAt(centre, degrees, 0.95 * this.radius))]),
    );
  }

  /** Where an intruder fits into each convex corner of the space. */
  private hidingPlaces({ ring, terrain, beams }: BlindSpace): Point[] {
    return ring.flatMap((corner, index) => {
      const [before, after] = [ring[(index || ring.length) - 1], ring[(index + 1) % ring.length]];
      const sides = [distance(corner, before), distance(corner, after)];
      const sine = turn(before, corner, after) / (sides[0] * sides[1]);
      if (!(sine > 0.05)) return [];
      const step = Math.max((1.02 * this.radius) / sine, Math.min(...sides) / 200);
      const [a, b] = [interpolate(corner, before, step / sides[0]), interpolate(corner, after, step / sides[1])];
      const place: Point = [a[0] + b[0] - corner[0], a[1] + b[1] - corner[1]];
      return contains([ring], place) && terrain.fits(place, beams) ? [place] : [];
    });
  }

  private cornersSeeing(points: Point[]): number[] {
    const seen = points.flatMap((point) => {
      const view = this.equipped.prepared.viewInOpen(point);
      return view
        ? view.spots.filter(({ s }) => Number.isInteger(s)).map(({ s }) => view.terrain.outline.walls[s])
        : [];
    });
    return [...new Set(seen)].filter((wall) => this.corners.has(wall));
  }
}

/** The devices that stand in the open in a blind space. */
export function strandedIn({ ring }: BlindSpace, { devices }: EquippedFloor): SightedDevice[] {
  return devices.filter(({ sight }) => !sight.onWall && contains([ring], sight.eye));
}
