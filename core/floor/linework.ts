import type { Arc, Curve, Insert } from '../drawing/drawing.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../geometry/point.ts';
import type { Polygon, Ring } from '../geometry/ring.ts';
import { uniteEvenOdd } from './clip.ts';
import type { Frame } from './frame.ts';
import { tickedDoorways } from './jamb-ticks.ts';
import { lengthOf, linesOf, totalLength } from './lines.ts';
import { meaningOf } from './names.ts';
import { wallFaces } from './pairs.ts';
import type { RoledLayer } from './roles.ts';
import { pointInside, thicknessOf } from './shape.ts';
import { findSwings, hangDoors, isDoorSized, isPartOfDoor } from './swings.ts';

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
  /** A point in each outline on a layer of outdoor spaces. */
  outdoors: Point[];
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
  const blockMeanings = inserts.map(({ block }) => meaningOf(block));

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
    const built = withoutDashed(curves).filter(
      ({ insert }) => !isMixed || insert === undefined || blockMeanings[insert] !== 'other',
    );
    const { solids, outlines } = readFills(built);
    const drawn = [...built.filter(({ kind }) => kind === 'line'), ...outlines];
    const loops = drawn.filter(({ closed }) => closed).map(({ points }) => points);
    const lines = linesIn(drawn);
    if (!isMixed) return { solids, loops, walls: lines };
    return {
      solids,
      loops,
      ...sortOutClutter(lines, loops),
      doorLines: has.door ? tickedDoorways(lines, leaves.flat()) : [],
    };
  });
  return {
    walls: pieces.flatMap(({ walls = [] }) => walls),
    glass: pieces.flatMap(({ glass = [] }) => glass),
    closures: pieces.flatMap(({ closures = [] }) => closures),
    solids: pieces.flatMap(({ solids = [] }) => solids),
    loops: pieces.flatMap(({ loops = [] }) => loops),
    doorLines: pieces.flatMap(({ doorLines = [] }) => doorLines),
    leaves,
    drawn: used.flatMap(({ curves }) => curves.flatMap(linesOf)),
    outdoors: layers
      .filter(({ name, source }) => source === 'name' && meaningOf(name) === 'outdoors')
      .flatMap((entry) => localCurves(entry, frame))
      .filter(({ closed, points }) => closed && thicknessOf([points]) > NARROWEST_YARD)
      .map(({ points }) => pointInside([points])),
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
  const groups = new Map<number | Curve, Curve[]>();
  for (const curve of curves.filter(({ kind }) => kind === 'fill')) {
    const key = curve.fillGroup ?? curve;
    groups.set(key, groups.get(key) ?? []);
    groups.get(key)?.push(curve);
  }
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

/** Where walls are double lines and share a layer with everything else, a lone line is a step or a counter's edge. */
function sortOutClutter(lines: Segment[], loops: readonly Ring[]): Pick<Linework, 'walls' | 'closures'> {
  const faces = wallFaces(lines);
  if (totalLength([...faces]) < 0.5 * totalLength(lines)) return { walls: lines, closures: [] };
  const index = new BoxIndex([...faces], (line) => line);
  const onFace = (point: Point): boolean =>
    index.near([point], 0.03).some((face) => distanceToSegment(point, ...face) < 0.03);
  const columns = new Set(loops.filter((loop) => thicknessOf([loop]) < 0.6).flat());
  const isWall = (line: Segment): boolean =>
    faces.has(line) || columns.has(line[0]) || (lengthOf(line) < 0.75 && line.some(onFace));
  return {
    walls: lines.filter(isWall),
    closures: lines.filter((line) => !isWall(line)).map((line) => ({ line, material: 'wall' })),
  };
}
