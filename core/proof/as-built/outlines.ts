import { interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { Lateness, timeOf, type Clocks, type Moment } from '../clocks.ts';
import { formatTime, type Problem } from '../problem.ts';
import type { BuiltSite } from './built-site.ts';
import { common, stretchNear, WHOLE, without, type Stretch } from './stretches.ts';
import { angleAt, type Tile, type Tiles } from './tiles.ts';

/**
 * Nobody gets into a tile behind its beam. They would have to cross its outline, so each point of the outline must be
 * guarded at all times, or lie well inside another tile whose beam has reached it before this one's leaves it.
 */
export function* leakProblems(site: BuiltSite, tiles: Tiles, clocks: Clocks): Generator<Problem> {
  const lateness = new Lateness(clocks);
  for (const tile of tiles.items) {
    site.scene.effort.spend(tile.cell.edges.length / 2);
    for (const [segment, stretches] of outlineOf(site, tile)) {
      const problem = leakAcross(site, tiles, lateness, tile, segment, stretches);
      if (problem) yield problem;
    }
  }
}

/**
 * No floor is left out. A space that nothing covers would have an outline, and no tile can be part of that, by
 * `leakProblems`. So it is enough that the outlines of the walls' halos and of all that is watched are covered too.
 */
export function* coverProblems(site: BuiltSite, tiles: Tiles): Generator<Problem> {
  const { scene } = site;
  const { leftOut = [], waysIn = [] } = scene.schedule;
  const [excused, watched] = [leftOut, waysIn].map((rooms) => rooms.map((room) => site.shapeOf([room])));
  function* report(segment: Segment, left: Stretch[], describe: (where: string) => string): Generator<Problem> {
    const place = left.map((stretch) => middleOf(segment, stretch)).find((point) => site.isOnFloor(point));
    if (place) yield scene.problem(place, describe);
  }
  const unwatched = (where: string): string => `The way in at ${where} is not watched at all times.`;
  const unbarred = (where: string): string => `Someone can come out of a room that is left out, unseen, at ${where}.`;
  for (const edge of watched.flatMap(({ edges }) => edges))
    yield* report(edge, site.unguarded(edge, [WHOLE]), unwatched);
  for (const edge of excused.flatMap(({ edges }) => edges))
    yield* report(edge, site.unguarded(edge, [WHOLE]), unbarred);

  // A point of the floor is to the left of the wall that is nearest to it, so the backs of walls need no check.
  const fronts = site.wallHalos.flatMap((halo, index) =>
    halo.outline().filter((edge) => edge.some((end) => turn(...scene.walls.items[index], end) >= 0)),
  );
  for (const edge of [...fronts, ...site.watchHalos.flatMap((halo) => halo.outline())]) {
    let left = site.unguarded(edge, [WHOLE]);
    if (left.length === 0) continue;
    scene.effort.spend(watched.length + excused.length);
    const inWaysIn = watched.flatMap((room) => room.touched(edge)).flatMap((stretch) => common(left, stretch));
    yield* report(edge, inWaysIn, unwatched);
    left = excused.flatMap((room) => room.inside(edge)).reduce(without, left);
    for (const [, inside] of tiles.over(edge)) {
      left = inside.reduce(without, left);
      if (left.length === 0) break;
    }
    yield* report(edge, left, unswept);
  }
}

/** The outline of the halo within the cell, and that of the cell within the halo, less what is handed over. */
function* outlineOf(site: BuiltSite, tile: Tile): Generator<[Segment, Stretch[]]> {
  const { halo, cell } = tile;
  if (!cell.mayTouch(halo.corners)) return;
  for (const edge of halo.outline().filter((each) => cell.mayTouch(each))) {
    const own = withoutHandOver(site, tile, edge, [WHOLE]);
    if (own.length > 0) yield [edge, cell.touched(edge).flatMap((stretch) => common(own, stretch))];
  }
  for (const edge of cell.edges) {
    const touched = halo.touched(edge);
    if (touched) yield [edge, withoutHandOver(site, tile, edge, [touched])];
  }
}

/** A point that the beam still touches as it goes on into the next tile is that tile's concern. */
function withoutHandOver({ reach }: BuiltSite, { next }: Tile, segment: Segment, stretches: Stretch[]): Stretch[] {
  const inNext = stretches.length > 0 && next?.halo.inside(segment);
  const onRay = inNext && next && stretchNear(segment, next.ray, reach);
  return onRay ? common([inNext], onRay).reduce(without, stretches) : stretches;
}

function leakAcross(
  site: BuiltSite,
  tiles: Tiles,
  lateness: Lateness,
  tile: Tile,
  segment: Segment,
  stretches: Stretch[],
): Problem | null {
  let left = site.unguarded(segment, stretches);
  if (left.length === 0) return null;
  const late: { stretch: Stretch; other: Tile; opens: Moment; closes: Moment }[] = [];
  for (const [other, inside] of tiles.over(segment)) {
    for (const stretch of inside.flatMap((each) => common(left, each))) {
      // What a beam has touched by an angle is convex, and so is what it has yet to touch: the ends speak for a stretch.
      const [a, b] = stretch.map((fraction) => interpolate(...segment, fraction));
      const opens = tile.turn.leavesEither(angleAt(tile, a), angleAt(tile, b));
      const closes = other.turn.reachesBoth(angleAt(other, a), angleAt(other, b));
      const isInTime = lateness.forgive(closes, opens);
      if (isInTime) left = without(left, stretch);
      else late.push({ stretch, other, opens, closes });
    }
    if (left.length === 0) return null;
  }
  const place = left.find((stretch) => site.isOnFloor(middleOf(segment, stretch)));
  if (!place) return null;
  const { id } = tile.turn.device;
  const cause = late.find(({ stretch }) => common([place], stretch).length > 0);
  if (!cause) return site.scene.problem(middleOf(segment, place), unswept, { device: id });
  const [opens, closes] = [timeOf(cause.opens), timeOf(cause.closes)];
  return site.scene.problem(
    middleOf(segment, place),
    (where) =>
      `An intruder can slip behind the beam of ${id} at ${where} from ${formatTime(opens)}: ` +
      `no beam holds that opening until ${cause.other.turn.device.id} clears its other side at ${formatTime(closes)}.`,
    { t: opens, device: id },
  );
}

function middleOf(segment: Segment, [from, to]: Stretch): Point {
  return interpolate(...segment, (from + to) / 2);
}

function unswept(where: string): string {
  return `No device sweeps the floor beside ${where}.`;
}
