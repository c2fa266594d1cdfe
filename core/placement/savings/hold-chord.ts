import { degreesToward, unwrapNear } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { openingIn } from '../../geometry/cover.ts';
import {
  distance,
  distanceToSegment,
  interpolate,
  nearestFraction,
  type Point,
  type Segment,
} from '../../geometry/point.ts';
import { edgesOf, type Ring } from '../../geometry/ring.ts';
import type { Walls } from '../../geometry/walls.ts';
import { cellRings, endsOf } from '../../schedule/slices.ts';
import type { Span, SweepTree } from '../../schedule/sweep-tree.ts';
import type { Saving } from './savings.ts';
import { NEEDLE, SAME_PLACE } from '../../geometry/tolerances.ts';

interface Hold {
  holder: Span;
  /** The passes of other beams over the chord, on both sides. */
  contacts: Span[];
  /** The small pockets that the chord helps to close. */
  pockets: Ring[];
}

/**
 * A sweeper whose beam comes to lie along a chord can wait there while both sides are swept past it. Where that is so
 * for every chord of a fixed beam, the fixed beam is spared.
 */
export function holdSavings(
  tree: SweepTree,
  chordsOf: (beam: Segment) => Segment[],
  walls: Walls,
  intruderRadius: number,
  range: number | null,
): Saving[] {
  const eyeOf = (sweep: number): Point => tree.sweepers[tree.sweeps[sweep].sweeper].at;
  const outlines = tree.sweeps.map(({ slices }, sweep) => cellRings(eyeOf(sweep), slices));
  const cells = new BoxIndex([...tree.sweeps.keys()], (sweep) => outlines[sweep].flat());
  const pockets = new BoxIndex(tree.pockets, ({ ring }) => ring);
  const reach = Math.max(0.9 * intruderRadius, 2 * SAME_PLACE);

  const aim = (sweep: number, point: Point): number => {
    const [low, high] = endsOf(tree.sweeps[sweep].slices);
    return Math.min(high, Math.max(low, unwrapNear(degreesToward(eyeOf(sweep), point), (low + high) / 2)));
  };
  const contactsOf = (sweep: number, chord: Segment): Span[] =>
    outlines[sweep].flatMap(edgesOf).flatMap((edge) => {
      const ends = overlap(edge, chord).filter((end) => distance(end, eyeOf(sweep)) > 100 * SAME_PLACE);
      const angles = ends.map((end) => aim(sweep, end));
      const [from, to] = [Math.min(...angles), Math.max(...angles)];
      if (angles.length === 0) return [];
      return to - from > NEEDLE ? { sweep, from, to } : { sweep, from: (from + to) / 2, to: (from + to) / 2 };
    });
  const holdOf = (chord: Segment): Hold | null => {
    const near = cells.near(chord, reach).sort((a, b) => a - b);
    const contacts = near.flatMap((sweep) => contactsOf(sweep, chord));
    for (const sweep of near) {
      const own = contacts.filter((contact) => contact.sweep === sweep);
      const angles = own.length > 0 ? [own[0].from] : chord.map((end) => aim(sweep, end));
      const angle = angles.find((each) => {
        if (own.some(({ from, to }) => from < each - NEEDLE / 2 || to > each + NEEDLE / 2)) return false;
        return !openingIn(chord, [walls.beam(eyeOf(sweep), each, range), ...walls.near(chord, reach)], reach);
      });
      if (angle === undefined) continue;
      const closed = pockets.near(chord, reach).filter(({ ring }) => comesNear(ring, chord, intruderRadius));
      const closers = closed.flatMap((pocket) =>
        pocket.closers.map((each) => ({ sweep: each.sweep, from: each.angle, to: each.angle })),
      );
      if (closers.some((closer) => closer.sweep === sweep && Math.abs(closer.from - angle) > NEEDLE / 2)) continue;
      return {
        holder: { sweep, from: angle, to: angle },
        contacts: [...contacts, ...closers].filter((contact) => contact.sweep !== sweep),
        pockets: closed.map(({ ring }) => ring),
      };
    }
    return null;
  };

  return tree.fixedBeams.flatMap((beam): Saving[] => {
    const holds = chordsOf(beam).map(holdOf);
    if (holds.length === 0 || !holds.every((hold) => hold !== null)) return [];
    const sweeps = holds.flatMap(({ holder, contacts }) => [holder, ...contacts].map(({ sweep }) => sweep));
    return [{ at: interpolate(...beam, 0.5), sweeps, apply: (changed) => handOver(changed, beam, holds) }];
  });
}

function handOver(tree: SweepTree, beam: Segment, holds: Hold[]): void {
  tree.fixedBeams = tree.fixedBeams.filter((each) => each !== beam);
  for (const { holder, contacts, pockets } of holds) {
    tree.meetings.push(...contacts.map((guest) => ({ host: holder, guest })));
    const closer = { sweep: holder.sweep, angle: holder.from };
    tree.pockets = tree.pockets.map((pocket) =>
      pockets.includes(pocket.ring) ? { ...pocket, closers: [...pocket.closers, closer] } : pocket,
    );
  }
}

/** The ends of the part of an edge that lies along the chord; none if that has no length. */
function overlap(edge: Segment, chord: Segment): Point[] {
  const ends = chord.map((end) => interpolate(...edge, nearestFraction(end, ...edge)));
  const isAlong =
    distance(ends[0], ends[1]) > SAME_PLACE && ends.every((end) => distanceToSegment(end, ...chord) <= SAME_PLACE);
  return isAlong ? ends : [];
}

/** Beside the chord, not just at one of its ends, where walls are nearer still. */
function comesNear(ring: Ring, chord: Segment, radius: number): boolean {
  const inner: Segment = [interpolate(...chord, 0.02), interpolate(...chord, 0.98)];
  return (
    edgesOf(ring).some((edge) => overlap(edge, chord).length > 0) ||
    ring.some((corner) => nearestFraction(corner, ...inner) % 1 > 0 && distanceToSegment(corner, ...inner) < radius)
  );
}
