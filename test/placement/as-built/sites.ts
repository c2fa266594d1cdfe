import { unite, without } from '../../../core/geometry/clip.ts';
import { asBuilt } from '../../referee/as-built.mjs';
import { judge } from '../../referee/judge.mjs';
import { floorFrom, rectangle } from '../../support/floors.ts';

export const MOUNTED = { standoff: 0.1, positionError: 0.05 };
export const SHUT = { ...MOUNTED, shutDoors: true };

export const CATALOGUE = [
  { name: 'contact', kind: 'contact', price: 90 },
  { name: 'beam', kind: 'fixed', price: 300, range: 60, standoff: 0.1 },
  { name: 'corner', kind: 'view', price: 400, width: 100, range: 10, standoff: 0.1 },
  { name: 'dome', kind: 'sweep', price: 900, width: 4, range: 60, speed: 60, standoff: 0.1 },
];
export const PRESENCE = { name: 'presence', kind: 'view', price: 450, width: 100, range: 8, picture: false };

/**
 * A hall 12 m long with three rooms along its north side, behind a wall of 0.3 m. Each door hangs `depth` from the
 * hall's face of that wall.
 */
export function suite({ hall = 2, depth = 0, names = ['OFFICE', 'STORE', 'LAB'], columns = [] } = {}) {
  const lefts = [0, 4.1, 8.2];
  const rooms = lefts.map((x) => [rectangle(x, 0.3, x + 3.8, 4), rectangle(x + 1.5, depth, x + 2.4, 0.31)]);
  const corridor = [rectangle(0, -hall, 12, 0), ...lefts.map((x) => rectangle(x + 1.5, -0.01, x + 2.4, depth))];
  const solids = columns.map(([x, y]) => rectangle(x - 0.2, y - 0.2, x + 0.2, y + 0.2));
  const [part] = without(unite([...corridor, ...rooms.flat()]).flat(), solids);
  const spanAt = (x) => [1.5, 2.4].map((along) => [x + along, depth]);
  return {
    ...floorFrom(part),
    doors: lefts.map((x) => ({ span: spanAt(x), entrance: false, secured: false })),
    rooms: [
      { name: 'HALL', outline: without(unite(corridor).flat(), solids)[0] },
      ...rooms.map((rings, index) => ({ name: names[index], outline: unite(rings)[0] })),
    ],
  };
}

/** What the referee finds with every device off by the whole of its tolerances. */
export function objectionsTo(schedule, seed = 1) {
  return judge(asBuilt(schedule, seed), { nodes: 150_000 }).problems;
}

export const ofKind = ({ devices }, wanted) => devices.filter(({ kind }) => kind === wanted);

export const asPrevious = ({ devices }) =>
  devices.map(({ id, x, y, kind, model, keyframes }) => ({ id, at: [x, y], kind, model, angle: keyframes[0].angle }));
