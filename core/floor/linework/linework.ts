import type { Arc, Curve, Insert } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, type Segment } from '../../geometry/point.ts';
import { perimeter, type Polygon, type Ring } from '../../geometry/ring.ts';
import { unite, uniteEvenOdd } from '../../geometry/clip.ts';
import { findLoneLines, withoutFittings } from './clutter.ts';
import type { Frame } from '../local-frame.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { withoutHatching } from './hatching.ts';
import { tickedDoorways } from './jamb-ticks.ts';
import { linesOf, totalLength } from '../../geometry/segments.ts';
import { meaningOf } from '../interpret/names.ts';

import type { RoledLayer } from '../interpret/roles.ts';
import { thicknessOf } from '../../geometry/polygon.ts';
import { findSwings, hangDoors, isDoorSized, isPartOfDoor } from '../interpret/swings.ts';

/** A fill thicker than this, in metres, colours a room: it is no wall. */
const THICKEST_FILL = { patterned: 1, solid: 1.5 };

const NARROWEST_YARD = 1.5;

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
  /** Lines of door layers that belong to no swing. */
  doorLines: Segment[];
  /** Every line of the layers in use. */
  drawn: Segment[];
  /** The outlines on layers of outdoor spaces. */
  outdoors: Polygon[];
  /** The lines of layers on which double-line walls are mixed with everything else. */
  cluttered: Segment[];
}

export interface Closure {
  line: Segment;
  material: 'glass' | 'door' | 'wall';
}

export function collectLinework(layers: readonly RoledLayer[], inserts: readonly Insert[], frame: Frame): Linework {
  const used = layers
    .filter(({ roles }) => roles.length > 0)
    .map((entry) => ({ ...entry, curves: localCurves(entry, frame) }));
  const wallLines = used.filter(({ roles }) => roles.includes('wall')).flatMap(({ curves }) => curves.flatMap(linesOf));
  const wallIndex = new BoxIndex(wallLines, (line) => line);
  const swings = used
    .filter(({ roles }) => roles.includes('door'))
    .flatMap(({ curves, roles }) => findSwings(curves, !roles.includes('wall')))
    .filter((swing) => isDoorSized(swing, 1));
  const doors = hangDoors(swings, wallIndex);
  const leaves = doors.map(({ hinge, closed }): Segment => [hinge, closed]);
  const doorIndex = new BoxIndex(doors, ({ arc, hinge }) => [hinge, arc.from, arc.to]);
  const isFixed = (line: Segment): boolean => !doorIndex.near(line, 0.3).some((door) => isPartOfDoor(line, door));

  const pieces = used.map(({ roles, curves, source }): Partial<Linework> => {
    const has = { wall: roles.includes('wall'), door: roles.includes('door'), window: roles.includes('window') };
    const linesIn = (chosen: Curve[]): Segment[] =>
      has.door ? chosen.flatMap(linesOf).filter(isFixed) : chosen.flatMap(linesOf);
    if (!has.wall && !has.door) return { glass: linesIn(withoutDashed(curves)) };
    if (!has.wall) {
      const lines = linesIn(curves);
      return {
        closures: lines.map((line) => ({ line, material: has.window ? 'glass' : 'door' })),
        doorLines: has.window ? [] : lines,
      };
    }
    const isMixed = roles.length > 1 || source === 'geometry';
    const built = isMixed ? withoutFittings(withoutDashed(curves), inserts) : withoutDashed(curves);
    const { solids, outlines } = readFills(built);
    const drawn = [...built.filter(({ kind }) => kind === 'line'), ...outlines];
    const loops = drawn.filter(({ closed }) => closed).map(({ points }) => points);
    const lines = withoutHatching(linesIn(drawn));
    // Closed outlines with no doors among them are walls and obstacles, however thick.
    const isOutlined = !has.door && loops.reduce((sum, loop) => sum + perimeter(loop), 0) > 0.7 * totalLength(lines);
    if (!isMixed || isOutlined) return { solids, loops, walls: lines };
    const lone = findLoneLines(lines, loops);
    if (lone === null)
      return { solids, loops, walls: lines, doorLines: has.door ? tickedDoorways(lines, leaves.flat()) : [] };
    const closures = [...lone].map((line): Closure => ({ line, material: 'wall' }));
    return {
      solids,
      loops,
      closures,
      walls: lines.filter((line) => !lone.has(line)),
      cluttered: has.door ? lines : [],
    };
  });
  const yards = layers
    .filter(({ name, source }) => source === 'name' && meaningOf(name) === 'outdoors')
    .flatMap((entry) => localCurves(entry, frame))
    .filter(({ closed, points }) => closed && thicknessOf([points]) > NARROWEST_YARD);
  return {
    walls: pieces.flatMap(({ walls = [] }) => walls),
    glass: pieces.flatMap(({ glass = [] }) => glass),
    closures: [
      ...pieces.flatMap(({ closures = [] }) => closures),
      ...yards.flatMap(linesOf).map((line): Closure => ({ line, material: 'door' })),
    ],
    solids: pieces.flatMap(({ solids = [] }) => solids),
    loops: pieces.flatMap(({ loops = [] }) => loops),
    doorLines: pieces.flatMap(({ doorLines = [] }) => doorLines),
    leaves,
    drawn: used.flatMap(({ curves }) => curves.flatMap(linesOf)),
    outdoors: unite(yards.flatMap(({ points }) => uniteEvenOdd([points]).flat())),
    cluttered: pieces.flatMap(({ cluttered = [] }) => cluttered),
  };
}

function localCurves({ layer }: RoledLayer, frame: Frame): Curve[] {
  const { toLocal, metresPerUnit } = frame;
  const localArc = (arc: Arc): Arc => ({
    ...arc,
    centre: toLocal(arc.centre),
    from: toLocal(arc.from),
    to: toLocal(arc.to),
    radius: arc.radius * metresPerUnit,
  });
  return layer.curves
    .filter(({ kind, points }) => kind !== 'dimension' && points.every((point) => frame.isNear(point)))
    .map((curve) => {
      const points = curve.points.map(toLocal);
      const meets = points.length > 3 && distance(points[0], points[points.length - 1]) < 1e-3;
      return { ...curve, points, closed: curve.closed || meets, arcs: curve.arcs?.map(localArc) };
    });
}

/** Dashed lines are overhead or hidden, unless the whole layer is drawn so. */
function withoutDashed(curves: Curve[]): Curve[] {
  const continuous = curves.filter(({ dashed }) => !dashed);
  return continuous.length > 0 ? continuous : curves;
}

function readFills(curves: readonly Curve[]): { solids: Polygon[]; outlines: Curve[] } {
  const groups = groupBy(
    curves.filter(({ kind }) => kind === 'fill'),
    (curve) => curve.fillGroup ?? curve,
  );
  const solids: Polygon[] = [];
  const outlines: Curve[] = [];
  for (const loops of groups.values()) {
    const limit = loops[0].patterned ? THICKEST_FILL.patterned : THICKEST_FILL.solid;
    for (const polygon of uniteEvenOdd(loops.map(({ points }) => points))) {
      if (thicknessOf(polygon) <= limit) solids.push(polygon);
      else for (const ring of polygon) outlines.push({ points: [...ring], closed: true, kind: 'line' });
    }
  }
  return { solids, outlines };
}
