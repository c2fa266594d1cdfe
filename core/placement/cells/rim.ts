import { degreesToward, RADIANS_PER_DEGREE, unwrapNear } from '../../geometry/angle.ts';
import { expand, hitFraction, seedsAtCorner, seedsOnWall } from '../../geometry/mesh/expansion.ts';
import { distance, type Point } from '../../geometry/point.ts';
import type { Outline, Place } from '../holes/outline.ts';
import { GRAZE, NEEDLE, SNAP } from '../../geometry/tolerances.ts';

/** A point on the outline of a view. */
export interface Spot extends Place {
  /** Degrees, unwrapped so that they never fall along a view. */
  angle: number;
  reach: number;
}

export interface Stretch {
  from: Place;
  to: Place;
}

/**
 * What a device on the boundary sees, in the order of the outline. Two consecutive spots are joined by a wall, or, if
 * a corner lies between them, by a gap. A gap that grazes a corner is split there. With `only`, the
 * view is right only along that stretch of the outline, and costs nothing for the rest.
 */
export function rimFrom(outline: Outline, eye: Place, only?: Stretch): Spot[] {
  const index = Math.floor(eye.s);
  const wall = outline.walls[index];
  const seeds = eye.s === index ? seedsAtCorner(outline.mesh, wall) : seedsOnWall(wall);
  return rimThrough(outline, eye.at, seeds, degreesToward(outline.corner(index), outline.corner(index + 1)), only);
}

/** `firstAngle` is the direction of the first seed's start. */
export function rimThrough(outline: Outline, eye: Point, seeds: number[], firstAngle: number, only?: Stretch): Spot[] {
  const { mesh, cornerOf } = outline;
  const spots: Spot[] = [];
  const add = (s: number, ray: number): void => {
    const before: Spot | undefined = spots[spots.length - 1];
    if (before?.s === s) return;
    const { at } = outline.placeAt(s);
    const reach = distance(eye, at);
    const angle = before ? angleAfter(before, degreesToward(eye, mesh.points[ray]), reach) : firstAngle;
    spots.push({ s, at, angle, reach });
  };
  expand(mesh, eye, seeds, GRAZE, {
    ignores: only && outline.awayFrom(only.from.s, only.to.s),
    corner: (edge, ray) => add(cornerOf[edge], ray),
    wall(edge, ray) {
      const wall = cornerOf[edge];
      const fraction = hitFraction(mesh, eye, edge, ray);
      const end = SNAP / distance(outline.corner(wall), outline.corner(wall + 1));
      add((wall + (fraction < end ? 0 : fraction > 1 - end ? 1 : fraction)) % outline.size, ray);
    },
  });
  return withoutNeedles(outline, spots);
}

/** A direction as the next angle of a view: unwrapped, and the same as the last if only rounding parts them. */
export function angleAfter(before: Pick<Spot, 'angle' | 'reach'>, degrees: number, reach: number): number {
  const angle = unwrapNear(degrees, before.angle + 90);
  return (angle - before.angle) * RADIANS_PER_DEGREE * Math.max(reach, before.reach) <= SNAP ? before.angle : angle;
}

function withoutNeedles(outline: Outline, spots: Spot[]): Spot[] {
  const kept: Spot[] = [];
  for (let index = 0; index < spots.length;) {
    const first = spots[index];
    let next = index + 1;
    let nearest = Infinity;
    let hasGap = false;
    for (
      let end = next;
      end < spots.length && spots[end].angle - first.angle < NEEDLE && nearest > first.reach;
      end++
    ) {
      hasGap ||= outline.hidesCorner(spots[end - 1].s, spots[end].s);
      if (hasGap && spots[end].reach < nearest) next = end;
      nearest = Math.min(nearest, spots[end].reach);
    }
    kept.push(first);
    index = next;
  }
  return kept;
}
