import { degreesToward, pointAt, unwrapNear } from '../../geometry/angle.ts';
import { distance, interpolate, nearestFraction, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import type { Slice } from '../../schedule/schedule.ts';
import { CountedIndex } from '../effort.ts';
import { cornersOf, type BuiltSite } from './built-site.ts';
import type { Halo } from './halo.ts';
import { common, type Shape, type Stretch } from './stretches.ts';
import { Turn } from './turn.ts';

/** The places in a sweep's cell that are within reach of one of its slices. The beam touches each as it passes. */
export interface Tile {
  turn: Turn;
  eye: Point;
  slice: Slice;
  halo: Halo;
  cell: Shape;
  /** The tile that the beam goes on to without a break, and the ray that the two share. */
  next?: { halo: Halo; ray: Segment };
}

export class Tiles extends CountedIndex<Tile> {
  constructor(site: BuiltSite) {
    const { schedule, places, effort } = site.scene;
    const tiles = schedule.sweeps.flatMap((sweep) => {
      const [eye, cell] = [places[sweep.device], site.shapeOf(sweep.cell ?? [])];
      const turn = new Turn(schedule.devices[sweep.device], sweep, effort);
      const slices = turn.sense > 0 ? sweep.slices : sweep.slices.toReversed();
      const halos = site.halosOf(eye, slices);
      return slices.map((slice, index): Tile => {
        const after = slices.at(index + 1);
        const ray = after && (turn.sense > 0 ? sharedRay(eye, slice, after) : sharedRay(eye, after, slice));
        return { turn, eye, slice, halo: halos[index], cell, ...(ray && { next: { halo: halos[index + 1], ray } }) };
      });
    });
    super(tiles, ({ halo }) => halo.corners, effort);
  }

  /** Each tile that has some of the segment well inside it, with those stretches. */
  *over(segment: Segment): Generator<[Tile, Stretch[]]> {
    const inCells = new Map<Shape, Stretch[]>();
    for (const tile of this.near(segment)) {
      const inHalo = tile.halo.inside(segment);
      if (!inHalo) continue;
      const inCell = inCells.get(tile.cell) ?? tile.cell.inside(segment);
      inCells.set(tile.cell, inCell);
      yield [tile, common(inCell, inHalo)];
    }
  }
}

/** An angle at which the beam touches a point of the tile: that of the nearest point of the slice. */
export function angleAt({ eye, slice }: Tile, point: Point): number {
  const [from, to] = slice;
  if (from === to) return from;
  const [fromNear, fromFar, toFar, toNear] = cornersOf(eye, slice);
  const toward = (place: Point): number => unwrapNear(degreesToward(eye, place), (from + to) / 2);
  const clamped = (place: Point): number => Math.min(to, Math.max(from, toward(place)));
  const isBetweenRays = toward(point) >= from && toward(point) <= to;
  if (isBetweenRays && turn(fromFar, toFar, point) >= 0 && turn(toNear, fromNear, point) >= 0) return toward(point);
  const footOn = (a: Point, b: Point): Point => interpolate(a, b, nearestFraction(point, a, b));
  const [onFar, onNear] = [footOn(fromFar, toFar), footOn(toNear, fromNear)];
  const feet: [Point, number][] = [
    [footOn(fromNear, fromFar), from],
    [footOn(toNear, toFar), to],
    [onFar, clamped(onFar)],
    [onNear, clamped(onNear)],
  ];
  return feet.reduce((best, foot) => (distance(point, foot[0]) < distance(point, best[0]) ? foot : best))[1];
}

function sharedRay(eye: Point, [, to, , toFar, , toNear]: Slice, [from, , fromFar, , fromNear]: Slice): Segment | null {
  const [near, far] = [Math.max(toNear, fromNear), Math.min(toFar, fromFar)];
  return to === from && near <= far ? [pointAt(eye, to, near), pointAt(eye, to, far)] : null;
}
