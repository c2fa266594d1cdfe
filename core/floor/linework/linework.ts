import type { Curve, Insert } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { unite, uniteEvenOdd } from '../../geometry/clip.ts';
import type { Segment } from '../../geometry/point.ts';
import { thicknessOf } from '../../geometry/polygon.ts';
import { edgesOf, perimeter, type Polygon, type Ring } from '../../geometry/ring.ts';
import { linesOf, totalLength } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { fillsGap, type RoledLayer } from '../interpret/layer-evidence.ts';
import { localCurves } from '../interpret/local-curves.ts';
import { meaningOf } from '../interpret/names.ts';
import { findSwings, hangDoors, isDoorSized, isPartOfDoor, type HungDoor } from '../interpret/swings.ts';
import { findCrosses, findHoleMarks } from '../interpret/void-marks.ts';
import { findFlights } from '../interpret/wall-faces.ts';
import type { Frame } from '../local-frame.ts';
import { partLoneLines, withoutFittings } from './clutter.ts';
import { findSlashes, withoutDetail, withoutRepeats } from './detail.ts';
import { erase } from './eraser.ts';
import { withoutHatching } from './hatching.ts';
import { tickedDoorways } from './jamb-ticks.ts';
import { joinsOfOutlines } from './room-outlines.ts';
import { withoutSeating } from './seating.ts';

/** A fill thicker than this, in metres, colours a room: it is no wall. */
const THICKEST_FILL = { patterned: 1, solid: 1.5 };

const THICKEST_DOOR_SYMBOL = 4;
const NARROWEST_YARD = 1;

/** What the drawing says, in local metres. */
export interface Linework {
  walls: Segment[];
  /** Barriers, like walls. */
  glass: Segment[];
  /** Lines that close the envelope where they lie on it, and are passed over indoors. */
  closures: Closure[];
  /** Filled, and so certainly not floor. */
  solids: Polygon[];
  /** Wall outlines that were drawn closed. */
  loops: Ring[];
  /** Door leaves in their closed position, from the hinge. */
  leaves: Segment[];
  /** The same doors, with the side to which each opens. */
  swings: HungDoor[];
  /** Lines of door layers that belong to no swing. */
  doorLines: Segment[];
  /** Every line of the layers in use. */
  drawn: Segment[];
  /** The outlines on layers of outdoor spaces and voids. */
  outdoors: Polygon[];
  /** The lines of layers on which double-line walls are mixed with everything else. */
  cluttered: Segment[];
  /** Lines of wall layers that cut aslant through the walls, and were left out. */
  slashes: Segment[];
}

export interface Closure {
  line: Segment;
  /** An `edge` is where the floor ends with no wall, as at a railing. */
  material: 'glass' | 'door' | 'wall' | 'edge';
}

export function collectLinework(layers: readonly RoledLayer[], inserts: readonly Insert[], frame: Frame): Linework {
  const used = layers
    .filter(({ roles }) => roles.length > 0)
    .map((entry) => ({ ...entry, curves: localCurves(entry.layer.curves, frame) }));
  const wallLines = used.filter(({ roles }) => roles.includes('wall')).flatMap(({ curves }) => curves.flatMap(linesOf));
  const wallIndex = new BoxIndex(wallLines, (line) => line);
  const found = used
    .filter(({ roles }) => roles.includes('door'))
    .flatMap(({ curves, roles, isSifted }) =>
      findSwings(curves, !roles.includes('wall') && !isSifted).filter(
        (swing) => isDoorSized(swing, 1) && (!isSifted || wallIndex.near([swing.hinge], 0.25).length > 0),
      ),
    );
  const swings = hangDoors(found, wallIndex);
  const leaves = swings.map(({ hinge, closed }): Segment => [hinge, closed]);
  const doorIndex = new BoxIndex(swings, ({ arc, hinge }) => [hinge, arc.from, arc.to]);
  const isFixed = (line: Segment): boolean => !doorIndex.near(line, 0.3).some((door) => isPartOfDoor(line, door));

  const pieces = used.map((entry): Partial<Linework> => {
    const { roles, curves, isSifted } = entry;
    const linesIn = (chosen: Curve[]): Segment[] =>
      roles.includes('door') ? chosen.flatMap(linesOf).filter(isFixed) : chosen.flatMap(linesOf);
    if (roles.includes('wall')) return readWalls(entry, curves, linesIn, inserts, leaves);
    if (!roles.includes('door')) return { glass: withoutRepeats(linesIn(withoutDetail(withoutDashed(curves)))) };
    const lines = withoutRepeats(linesIn(withoutDetail(curves.filter((curve) => !isZone(curve))))).filter(
      (line) => !isSifted || fillsGap(line, wallIndex, entry.layer),
    );
    const material = roles.includes('window') ? 'glass' : 'door';
    return { closures: lines.map((line) => ({ line, material })), doorLines: material === 'door' ? lines : [] };
  });
  const yards = layers.flatMap((entry) => outdoorOutlines(entry, frame));
  return {
    walls: pieces.flatMap(({ walls = [] }) => walls),
    glass: pieces.flatMap(({ glass = [] }) => glass),
    closures: [
      ...pieces.flatMap(({ closures = [] }) => closures),
      ...yards.flatMap(edgesOf).map((line): Closure => ({ line, material: 'edge' })),
    ],
    solids: pieces.flatMap(({ solids = [] }) => solids),
    loops: pieces.flatMap(({ loops = [] }) => loops),
    doorLines: pieces.flatMap(({ doorLines = [] }) => doorLines),
    leaves,
    swings,
    drawn: used.flatMap(({ curves }) => curves.flatMap(linesOf)),
    outdoors: unite(yards.flatMap((yard) => uniteEvenOdd([yard]).flat())),
    cluttered: pieces.flatMap(({ cluttered = [] }) => cluttered),
    slashes: pieces.flatMap(({ slashes = [] }) => slashes),
  };
}

function readWalls(
  { roles, source }: RoledLayer,
  curves: Curve[],
  linesIn: (curves: Curve[]) => Segment[],
  inserts: readonly Insert[],
  leaves: readonly Segment[],
): Partial<Linework> {
  const hasDoors = roles.includes('door');
  const isMixed = roles.length > 1 || source === 'geometry';
  const built = isMixed ? withoutSeating(withoutFittings(withoutDashed(curves), inserts)) : withoutDashed(curves);
  const { solids, outlines } = readFills(
    built,
    built.some(({ kind }) => kind === 'fill') ? findSlashes(built.flatMap(linesOf)) : new Set(),
  );
  const drawn = [...built.filter(({ kind }) => kind === 'line'), ...outlines];
  const loops = drawn.filter(({ closed }) => closed).map(({ points }) => points);
  const all = withoutHatching(linesIn(drawn));
  const slashes = findSlashes(all);
  const joins = new BoxIndex(joinsOfOutlines(loops, all), (join) => join);
  const marks = new Set(findHoleMarks(all).flatMap(({ legs }) => legs));
  const lines = all.filter((line) => !slashes.has(line) && !marks.has(line)).flatMap((line) => erase(line, joins));
  // Closed outlines with no doors among them are walls and obstacles, however thick.
  const isOutlined = !hasDoors && loops.reduce((sum, loop) => sum + perimeter(loop), 0) > 0.7 * totalLength(lines);
  const parted = isMixed && !isOutlined ? partLoneLines(lines, loops, leaves) : null;
  const treads = new Set(parted || isOutlined ? [] : findFlights(lines));
  const { walls, lone } = parted ?? { walls: lines.filter((line) => !treads.has(line)), lone: [...treads] };
  return {
    solids,
    loops,
    walls,
    slashes: [...slashes],
    closures: lone.map((line) => ({ line, material: 'wall' })),
    cluttered: hasDoors && parted ? [...walls, ...lone] : [],
    doorLines: hasDoors && !parted ? tickedDoorways(lines, leaves.flat()) : [],
  };
}

/** A layer such as "Entrance" may outline a whole forecourt, which is no door. */
function isZone({ closed, points }: Curve): boolean {
  return closed && thicknessOf([points]) > THICKEST_DOOR_SYMBOL;
}

/** What a layer of outdoor spaces or voids outlines, or crosses out. */
function outdoorOutlines({ name, roles, layer }: RoledLayer, frame: Frame): Ring[] {
  const meaning = roles.length > 0 ? null : meaningOf(name);
  if (meaning !== 'outdoors' && meaning !== 'void') return [];
  const curves = localCurves(layer.curves, frame);
  const loops = curves.filter(({ closed }) => closed).map(({ points }) => points);
  return [...loops, ...findCrosses(curves.flatMap(linesOf))].filter((ring) => thicknessOf([ring]) > NARROWEST_YARD);
}

/** Dashed lines are overhead or hidden, unless the whole layer is drawn so. */
function withoutDashed(curves: Curve[]): Curve[] {
  const continuous = curves.filter(({ dashed }) => !dashed);
  return continuous.length > 0 ? continuous : curves;
}

/** A fill with a slash for an edge is a broken hatch, and only its other edges count. */
function readFills(curves: readonly Curve[], slashes: ReadonlySet<Segment>): { solids: Polygon[]; outlines: Curve[] } {
  const groups = groupBy(
    curves.filter(({ kind }) => kind === 'fill'),
    (curve) => curve.fillGroup ?? curve,
  );
  const slashed = new Set([...slashes].flat());
  const solids: Polygon[] = [];
  const outlines: Curve[] = [];
  for (const loops of groups.values()) {
    if (loops.some(({ points }) => points.filter((point) => slashed.has(point)).length > 1)) {
      outlines.push(...loops);
      continue;
    }
    const limit = loops[0].patterned ? THICKEST_FILL.patterned : THICKEST_FILL.solid;
    for (const polygon of uniteEvenOdd(loops.map(({ points }) => points))) {
      if (thicknessOf(polygon) <= limit) solids.push(polygon);
      else for (const ring of polygon) outlines.push({ points: [...ring], closed: true, kind: 'line' });
    }
  }
  return { solids, outlines };
}
