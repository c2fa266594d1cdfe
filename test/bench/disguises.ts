// A labelled drawing as it might have come from another office, and whether its floor is still found.
import { cropLayer } from '../../core/floor/interpret/region.ts';
import { distance } from '../../core/geometry/point.ts';
import { contains, totalArea } from '../../core/geometry/ring.ts';
import { findFloor, InputError } from '../../core/index.ts';

const DOUBTS_IN_FRONT = 5;
/** Metres from a wrong place within which a doubt with no outline points at it. */
const NEAR = 5;
const [COS, SIN] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)];
const turn = ([x, y]) => [x * COS - y * SIN, x * SIN + y * COS];

/** Each gives the drawing, and where a point of the original now lies. */
const DISGUISES = {
  none: (drawing) => [drawing, (point) => point],
  names: (drawing) => {
    const names = new Map(drawing.layers.map(({ name }, rank) => [name, `Q${rank}`]));
    const renamed = (entries = []) => entries.map((entry) => ({ ...entry, layer: names.get(entry.layer) ?? 'Q' }));
    const layers = drawing.layers.map((layer) => ({ ...layer, name: names.get(layer.name) }));
    const [inserts, skipped, hidden] = [drawing.inserts, drawing.skipped, drawing.hidden].map(renamed);
    return [{ ...drawing, layers, inserts, skipped, hidden }, (point) => point];
  },
  unit: (drawing) => [{ ...drawing, headerMetresPerUnit: null }, (point) => point],
  turn: (drawing) => {
    const turnArc = (arc) => ({ ...arc, centre: turn(arc.centre), from: turn(arc.from), to: turn(arc.to) });
    const placed = (item) => ({ ...item, at: turn(item.at) });
    const layers = drawing.layers.map((layer) => ({
      ...layer,
      curves: layer.curves.map((curve) => ({
        ...curve,
        points: curve.points.map(turn),
        arcs: curve.arcs?.map(turnArc),
      })),
      texts: layer.texts.map(placed),
      points: layer.points.map(turn),
    }));
    return [{ ...drawing, layers, inserts: drawing.inserts.map(placed), hidden: [] }, turn];
  },
};

/** `entry` is the drawing's line of the manifest. Its flags name a region or a unit, if the drawing cannot tell. */
export function judgeDisguises(whole, entry) {
  const flag = (name) => entry.flags.find((text) => text.startsWith(`--${name}=`))?.split('=')[1];
  const region = flag('region')?.split(',').map(Number);
  const drawing = region ? { ...whole, layers: whole.layers.map((layer) => cropLayer(layer, region)) } : whole;
  const options = flag('units') ? { metresPerUnit: entry.metresPerUnit } : {};
  return Object.values(DISGUISES).map((disguise) => {
    const [disguised, place] = disguise(drawing);
    try {
      return judge(findFloor(disguised, options), entry, place);
    } catch (error) {
      if (error instanceof InputError) return 'refused';
      throw error;
    }
  });
}

function judge({ parts, metresPerUnit, doubts }, entry, place) {
  const inFront = doubts.slice(0, DOUBTS_IN_FRONT);
  if (Math.abs(metresPerUnit / entry.metresPerUnit - 1) > 1e-3)
    return inFront.some(({ kind }) => kind === 'guessed-unit') ? 'unit, doubted' : 'UNIT';
  const inMetres = (points) => points.map((point) => place(point).map((value) => value * metresPerUnit));
  const partAt = (point) => parts.findIndex((part) => contains(part, point));
  const [inside, outside] = [entry.inside, entry.outside].map(inMetres);
  const wrong = [...inside.filter((point) => partAt(point) < 0), ...outside.filter((point) => partAt(point) >= 0)];
  const places = inFront.flatMap((doubt) => doubt.places ?? [doubt]);
  const isDoubted = (point) =>
    places.some(({ at, outline }) => (outline && contains(outline, point)) || distance(at, point) < NEAR);
  if (wrong.length > 0) return wrong.some(isDoubted) ? 'place, doubted' : 'PLACE';
  if (new Set(inside.map(partAt)).size > entry.parts)
    return inFront.some(({ kind }) => kind === 'no-door') ? 'parts, doubted' : 'PARTS';
  const area = totalArea(parts);
  return area >= entry.area[0] && area <= entry.area[1] ? 'right' : `area ${area.toFixed(0)} m²`;
}
