import type { Curve, Layer } from '../../drawing/drawing.ts';
import { InputError } from '../../support/errors.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { perimeter, signedArea, type Ring } from '../../geometry/ring.ts';
import type { FloorOptions, LayerRoles, Role } from '../floor.ts';
import { lengthOf, linesOf, totalLength } from '../../geometry/segments.ts';
import { meaningOf, type Meaning } from './names.ts';
import { wallFaces } from './wall-faces.ts';
import { findSwings, isDoorSized } from './swings.ts';

const ROLES: Role[] = ['wall', 'door', 'window'];
const BY_MEANING: Record<Meaning, [Role[], string]> = {
  wall: [['wall'], 'its name means walls'],
  column: [['wall'], 'its name means columns'],
  door: [['door'], 'its name means doors'],
  window: [['window'], 'its name means windows or glazing'],
  opening: [['door', 'window'], 'its name means doors and windows'],
  outdoors: [[], 'its name means outdoor spaces'],
  other: [[], 'its name means something other than walls'],
};
/** Square metres. */
const COLUMN_AREA = { least: 0.03, most: 1.5 };
const LISTED_LAYERS = 12;

/** A layer and what is made of it so far. `open` means that its geometry may still decide. */
export interface RoledLayer extends LayerRoles {
  layer: Layer;
  source: 'user' | 'name' | 'geometry' | 'open';
}

/** The roles that the user gave, or else those that the names tell. */
export function rolesByName(layers: readonly Layer[], options: FloorOptions): RoledLayer[] {
  const given = givenRoles(layers, options);
  return layers.map((layer): RoledLayer => {
    const { name } = layer;
    const roles = given.get(name);
    if (roles) return { layer, name, roles, reason: 'as you chose', source: 'user' };
    if (options.wallLayers?.length)
      return { layer, name, roles: [], reason: 'not among the layers that you chose', source: 'user' };
    const meaning = meaningOf(name);
    if (meaning === null)
      return { layer, name, roles: [], reason: 'neither its name nor its lines suggest walls', source: 'open' };
    return { layer, name, roles: [...BY_MEANING[meaning][0]], reason: BY_MEANING[meaning][1], source: 'name' };
  });
}

function givenRoles(layers: readonly Layer[], options: FloorOptions): Map<string, Role[]> {
  const lists = { wall: options.wallLayers, door: options.doorLayers, window: options.windowLayers };
  const given = new Map<string, Role[]>();
  for (const role of ROLES) {
    for (const wanted of lists[role] ?? []) {
      const name = findLayer(layers, wanted);
      if (name === undefined && role === 'wall') throw noSuchLayer(layers, wanted);
      if (name !== undefined) given.set(name, [...new Set([...(given.get(name) ?? []), role])]);
    }
  }
  for (const [name, roles] of Object.entries(options.layerRoles ?? {}))
    given.set(findLayer(layers, name) ?? name, [...roles]);
  return given;
}

/** Layer names are not case-sensitive in DXF. */
export function findLayer(layers: readonly Layer[], wanted: string): string | undefined {
  const fold = (name: string): string => name.normalize().toLowerCase();
  return (layers.find(({ name }) => name === wanted) ?? layers.find(({ name }) => fold(name) === fold(wanted)))?.name;
}

function noSuchLayer(layers: readonly Layer[], wanted: string): InputError {
  const names = layers
    .slice(0, LISTED_LAYERS)
    .map(({ name }) => `"${name}"`)
    .join(', ');
  const more = layers.length > LISTED_LAYERS ? ` and ${layers.length - LISTED_LAYERS} more` : '';
  return new InputError(`The drawing has no visible layer "${wanted}": it has ${names || 'none'}${more}.`);
}

/** Names mislead or say nothing, so the lines get a say: double lines are walls, and swings are doors. */
export function rolesByGeometry(named: readonly RoledLayer[], metresPerUnit: number): RoledLayer[] {
  const walls = wallsByGeometry(named, metresPerUnit);
  return named.map((entry): RoledLayer => {
    if (entry.source === 'user') return entry;
    const { curves } = entry.layer;
    const reason =
      walls.get(entry) ??
      (entry.source === 'open' && holdsColumns(curves, metresPerUnit)
        ? 'it holds filled shapes of the size of columns'
        : null);
    const base = reason ? { ...entry, roles: ['wall' as const], reason, source: 'geometry' as const } : entry;
    if (base.roles.includes('door') || (base.roles.length === 0 && base.source === 'name')) return base;
    const swings = findSwings(curves, false).filter((swing) => isDoorSized(swing, metresPerUnit));
    if (swings.length === 0) return base;
    if (base.roles.length > 0)
      return { ...base, roles: [...base.roles, 'door'], reason: `${base.reason}, and it holds door swings` };
    return swings.length * 12 >= curves.length
      ? { ...base, roles: ['door'], reason: 'it holds door swings', source: 'geometry' }
      : base;
  });
}

/** The closed curves that are as large as a column. */
export function postsAmong(curves: readonly Curve[], metresPerUnit: number): Curve[] {
  return curves.filter(({ closed, points }) => {
    const area = Math.abs(signedArea(points)) * metresPerUnit ** 2;
    return closed && area > COLUMN_AREA.least && area < COLUMN_AREA.most;
  });
}

function holdsColumns(curves: readonly Curve[], metresPerUnit: number): boolean {
  const filled = postsAmong(curves, metresPerUnit).filter(({ kind, points }) => kind === 'fill' && isStout(points));
  return filled.length >= 4 && filled.length >= 0.45 * curves.length;
}

/** At least as compact as a rectangle of 1 by 3. */
function isStout(ring: Ring): boolean {
  return ring.length > 3 && perimeter(ring) ** 2 < 22 * Math.abs(signedArea(ring));
}

function wallsByGeometry(named: readonly RoledLayer[], metresPerUnit: number): Map<RoledLayer, string> {
  const toMetres = ([x, y]: Point): Point => [x * metresPerUnit, y * metresPerUnit];
  const isWall = ({ roles, name }: RoledLayer): boolean => roles.includes('wall') && meaningOf(name) !== 'column';
  const known = totalLength(named.filter(isWall).flatMap(({ layer }) => longLines(layer, toMetres)));
  const open = named.filter(({ source, layer }) => source === 'open' && layer.curves.length > 0);
  const pool =
    known > 0 || open.length > 0 ? open : named.filter(({ source, roles }) => source === 'name' && roles.length === 0);
  const measured = pool
    .map((entry) => ({ entry, lines: longLines(entry.layer, toMetres) }))
    .filter(({ lines }) => totalLength(lines) > 3 * known)
    .map(({ entry, lines }) => ({ entry, length: totalLength(lines), double: totalLength([...wallFaces(lines)]) }));
  const score = ({ length, double }: { length: number; double: number }): number => double + 0.5 * length;
  const [best] = measured.toSorted((a, b) => score(b) - score(a));
  const chosen = measured.filter(({ entry, length, double }) =>
    known > 0
      ? double > 3 * known
      : entry === best.entry ||
        (double > 0.7 * length && double > 0.25 * best.double) ||
        (double > 0.25 * length && length > 0.75 * best.length),
  );
  return new Map(
    chosen.map(({ entry, length, double }) => [
      entry,
      double > 0.5 * length ? 'its lines run in pairs, as the faces of walls do' : 'it has many long lines',
    ]),
  );
}

/** In metres. Furniture and symbols are mostly made of shorter ones. */
export function longLines({ curves }: Layer, toMetres: (point: Point) => Point): Segment[] {
  return curves
    .filter(({ kind, dashed }) => kind !== 'dimension' && !dashed)
    .flatMap(({ points, closed }) => linesOf({ closed, points: points.map(toMetres) }))
    .filter((line) => lengthOf(line) >= 1.3);
}
