import { InputError } from '../../support/errors.ts';
import { degreesToward, pointAt, RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import type { PlacementRequest } from '../request.ts';

/** Metres by which a wall may run off its axis: enough for coordinates rounded to a centimetre. */
const MOST_DRIFT = 0.015;

export interface Axes {
  /** Two unit vectors at a right angle. */
  directions: readonly [Point, Point];
  /** Metres. The most by which a wall runs off its axis. */
  drift: number;
}

/** The directions of an orthogonal floor's walls. */
export function axesOf(walls: readonly Segment[], describe: PlacementRequest['describe']): Axes {
  const degrees = commonDirection(walls);
  const driftOf = (wall: Segment): number =>
    distance(...wall) * Math.sin(Math.abs(skew(wall, degrees)) * RADIANS_PER_DEGREE);
  const worst = walls.reduce((most, wall) => (driftOf(wall) > driftOf(most) ? wall : most));
  if (driftOf(worst) > MOST_DRIFT) {
    const [from, to] = worst.map((end) => describe(end));
    const slant = Number(Math.abs(skew(worst, degrees)).toPrecision(2));
    throw new InputError(
      `The quad strategy needs walls at right angles, but the wall from ${from} to ${to} ` +
        `is slanted by ${slant}°: choose another strategy.`,
    );
  }
  const [x, y] = pointAt([0, 0], degrees, 1);
  return {
    directions: [
      [x, y],
      [-y, x],
    ],
    drift: driftOf(worst),
  };
}

/** Walls vote by their length, so that a slanted one is outvoted, and the winners are averaged. */
function commonDirection(walls: readonly Segment[]): number {
  const votes = new Array<number>(90).fill(0);
  for (const wall of walls) votes[(Math.round(skew(wall, 0)) + 90) % 90] += distance(...wall);
  const rough = votes.indexOf(Math.max(...votes));
  let [sum, weights] = [0, 0];
  for (const wall of walls) {
    const weight = Math.abs(skew(wall, rough)) < 1 ? distance(...wall) ** 2 : 0;
    sum += weight * skew(wall, rough);
    weights += weight;
  }
  return rough + sum / weights;
}

/** Degrees, from −45 to 45, from the nearer axis to the wall. */
function skew(wall: Segment, axisDegrees: number): number {
  const degrees = degreesToward(...wall) - axisDegrees;
  return degrees - 90 * Math.round(degrees / 90);
}
