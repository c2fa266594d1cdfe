import type { Curve } from '../../drawing/drawing.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { linesOf, middleOf, thinOut } from '../../geometry/segments.ts';
import type { Frame } from '../local-frame.ts';
import { readPlaceNames, type PlaceName } from './labels.ts';
import type { RoledLayer } from './layer-evidence.ts';
import { extentOf, localCurves } from './local-curves.ts';
import { meaningOf, type Meaning } from './names.ts';
import { findCrosses, findHoleMarks, type HoleMark } from './void-marks.ts';
import { findFlights, isTreadLong } from './wall-faces.ts';

/** Metres. */
const LARGEST_FURNITURE = 2.5;
const SMALLEST_CLUE = 0.25;
const MOST_SAMPLES = 20_000;

/** What a drawing tells of its spaces besides their walls, in local metres. */
export interface Clues {
  names: PlaceName[];
  /** A point for each curve of such a thing. */
  furniture: Point[];
  planting: Point[];
  stairs: Point[];
  lifts: Point[];
  /** Rectangles that are crossed out, as shafts and voids are. */
  crosses: Ring[];
  holes: HoleMark[];
  /** Railings and the rims of slabs. They stop no beam, but a void ends at them. */
  edges: Segment[];
}

export function gatherClues(layers: readonly RoledLayer[], frame: Frame): Clues {
  const drawn = layers
    .map(({ name, roles, layer }) => ({ layer, isUsed: roles.length > 0, meaning: meaningOf(name) }))
    .filter(({ meaning }) => meaning !== 'annotation')
    .map((entry) => ({ ...entry, curves: localCurves(entry.layer.curves, frame, SMALLEST_CLUE) }));
  const unused = (...meanings: (Meaning | null)[]): Curve[] =>
    drawn.filter(({ isUsed, meaning }) => !isUsed && meanings.includes(meaning)).flatMap(({ curves }) => curves);
  const sample = (curves: readonly Curve[]): Point[] =>
    thinOut(curves, MOST_SAMPLES).map(({ points }) => middleOf([points[0], points[points.length >> 1]]));
  const structure = drawn
    .filter(({ meaning }) => meaning === null || ['wall', 'window', 'void', 'stairs', 'lift'].includes(meaning))
    .map(({ curves, meaning, isUsed }) => ({
      lines: curves.filter(({ kind }) => kind === 'line').flatMap(linesOf),
      // On a layer of their own, treads may wind or be of any depth.
      holdsStairs: meaning === 'stairs' && !isUsed,
    }));
  return {
    names: readPlaceNames(
      layers.map(({ layer }) => layer),
      frame,
    ),
    furniture: sample(unused('furniture', null).filter(({ points }) => extentOf(points) < LARGEST_FURNITURE)),
    planting: sample(unused('planting')),
    stairs: structure
      .flatMap(({ lines, holdsStairs }) => (holdsStairs ? lines.filter(isTreadLong) : findFlights(lines)))
      .map(middleOf),
    lifts: sample(unused('lift')),
    crosses: structure.flatMap(({ lines }) => findCrosses(lines)),
    holes: findHoleMarks(structure.flatMap(({ lines }) => lines)),
    edges: unused('edge', 'void').flatMap(linesOf),
  };
}
