import type { Point, Segment } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import { findEnvelope } from './envelope.ts';
import { lengthOf, pointBeside } from './lines.ts';
import type { Closure, Linework } from './linework.ts';
import { pointInside } from './shape.ts';
import { endCaps, spacesBetween } from './spaces.ts';

/** How far a door or a pane may lie behind the facade and still be part of it, in metres. */
const DEPTHS = [0.03, 0.1, 0.2, 0.3, 0.4];

export interface Enclosure {
  /** The spaces within the envelope: rooms, and the insides of walls. */
  spaces: Polygon[];
  isOutside: (point: Point) => boolean;
  /** Gaps in the envelope with nothing drawn across them. */
  seals: Segment[];
  /** What is drawn across the other gaps. */
  closures: Closure[];
}

/** Finds the envelope with every door shut, then opens those that are indoors. */
export function enclose(linework: Linework, inside: readonly Point[], outside: readonly Point[]): Enclosure {
  const { walls, glass, solids, leaves } = linework;
  const fixed = [...walls, ...glass, ...endCaps(walls)];
  const shut = [...linework.closures, ...leaves.map((line): Closure => ({ line, material: 'door' }))];
  const allShut = spacesBetween([...fixed, ...shut.map(({ line }) => line)], solids);
  const envelope = findEnvelope(allShut, inside, outside);
  const closures = shut.filter(({ line }) => facesOutside(line, envelope.isOutside));
  // Opening a door must not let the outdoors in, so the gaps are sought again unless nothing was opened.
  const lines = [...fixed, ...closures.map(({ line }) => line)];
  const { seals, isOutside } =
    closures.length === shut.length ? envelope : findEnvelope(spacesBetween(lines, solids), inside, outside);
  const spaces = spacesBetween([...lines, ...seals], solids)
    .slice(1)
    .filter((space) => !isOutside(pointInside(space)));
  return { spaces, isOutside, seals, closures };
}

function facesOutside(line: Segment, isOutside: (point: Point) => boolean): boolean {
  const length = lengthOf(line);
  return [0.5, 0.15, 0.85].some((share) =>
    DEPTHS.some(
      (depth) =>
        isOutside(pointBeside(line, share * length, depth)) || isOutside(pointBeside(line, share * length, -depth)),
    ),
  );
}
