import type { Schedule } from '../../schedule/schedule.ts';
import type { Clocks } from '../clocks.ts';
import type { Problem, Stages } from '../problem.ts';
import { Scene } from '../scene.ts';
import { deviceProblem } from '../timelines.ts';
import { BuiltSite } from './built-site.ts';
import { sightProblems } from './clear-sight.ts';
import { coverProblems, leakProblems } from './outlines.ts';
import { Tiles } from './tiles.ts';

/**
 * The proof for the site as built. Tiles overlap, and together with what is always guarded they cover the floor. So an
 * intruder starts ahead of the beam in some tile, and ends behind it. Take the first moment at which they are not
 * ahead of the beam in a tile that holds them. If its beam is on them, they are caught. If not, they have just crossed
 * that tile's outline, where they are well inside another tile whose beam has come by, so it was not the first moment.
 */
export function* builtStages(schedule: Schedule, clocks: Clocks): Stages {
  const site = new BuiltSite(new Scene(schedule));
  yield sightProblems(site);
  const tiles = new Tiles(site);
  yield turnProblems(tiles);
  yield leakProblems(site, tiles, clocks);
  yield coverProblems(site, tiles);
}

function* turnProblems(tiles: Tiles): Generator<Problem> {
  for (const turn of new Set(tiles.items.map((tile) => tile.turn))) {
    const fault = turn.fault();
    if (fault) yield deviceProblem(turn.device, ...fault);
  }
}
