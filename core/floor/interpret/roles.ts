import type { Layer } from '../../drawing/drawing.ts';
import { InputError } from '../../support/errors.ts';
import type { FloorOptions, Role } from '../floor.ts';
import type { RoledLayer } from './layer-evidence.ts';
import { meaningOf, type Meaning } from './names.ts';

const ROLES: Role[] = ['wall', 'door', 'window'];
const BY_MEANING: Record<Meaning, [Role[], string]> = {
  wall: [['wall'], 'its name means walls'],
  column: [['wall'], 'its name means columns'],
  door: [['door'], 'its name means doors'],
  window: [['window'], 'its name means windows or glazing'],
  opening: [['door', 'window'], 'its name means doors and windows'],
  outdoors: [[], 'its name means outdoor spaces'],
  void: [[], 'its name means voids'],
  edge: [[], 'its name means railings or slabs'],
  stairs: [[], 'its name means stairs'],
  lift: [[], 'its name means lifts'],
  furniture: [[], 'its name means furniture or fittings'],
  planting: [[], 'its name means planting'],
  annotation: [[], 'its name means annotation'],
  other: [[], 'its name means something other than walls'],
};
const LISTED_LAYERS = 12;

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
