import * as ifc from 'web-ifc';
import { pointInside } from '../../geometry/polygon.ts';
import { totalArea } from '../../geometry/ring.ts';
import { weightedMedian } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { InputError } from '../../support/errors.ts';
import type { Progress } from '../../support/progress.ts';
import { line } from '../arcs.ts';
import type { Curve, Drawing, Label, Layer, SkippedEntities } from '../drawing.ts';
import { pickNumbered, type DrawingFile, type LibraryFiles, type ListedPlan } from '../formats.ts';
import { Model } from './model.ts';
import { cutAt, heightRange, type Section } from './section.ts';
import { storeysOf, type ModelStorey } from './storeys.ts';

/** Metres above the storey's level. The odd millimetre keeps the cut off faces at round heights, such as sills. */
const CUT_HEIGHT = 1.201;
const NAME_HEIGHT = 0.25;
const WALLS = 'Walls';

/** The layer of each type, and of its parts. The layers' names tell the floor finder their roles. */
const LAYER_OF_TYPE: [type: number, layer: string][] = [
  [ifc.IFCWALL, WALLS],
  [ifc.IFCCHIMNEY, WALLS],
  [ifc.IFCCOLUMN, 'Columns'],
  [ifc.IFCCURTAINWALL, 'Windows'],
  [ifc.IFCWINDOW, 'Windows'],
  [ifc.IFCDOOR, 'Doors'],
  [ifc.IFCBUILDINGELEMENTPROXY, 'Unclassified'],
];
/** Alone, a member is as often the stringer of a stair as a mullion. */
const PART_TYPES = [ifc.IFCBUILDINGELEMENTPART, ifc.IFCPLATE, ifc.IFCMEMBER];

export async function listStoreys(bytes: Uint8Array, files: LibraryFiles): Promise<ListedPlan[]> {
  return storeysOf(await Model.open(bytes, files)).map(({ name, isOccupied }) => ({ name, isOccupied }));
}

/** The plan of one storey, in metres: a level cut through the model, with the names of its spaces. */
export async function readIfc(file: DrawingFile, files: LibraryFiles, progress: Progress): Promise<Drawing> {
  const model = await Model.open(file.bytes, files);
  const storeys = storeysOf(model);
  const storey = pickNumbered(storeys, file.storey, 'storey');
  // A wall of a lower storey may rise through this one. Those of higher storeys need no shape, which saves much time.
  const above = new Set(storeys.filter(({ level }) => level > storey.level + 2 * CUT_HEIGHT).map(({ id }) => id));
  const elements = elementsOf(model).filter(({ id }) => !model.lineage(id).some((whole) => above.has(whole)));
  const isOwn = (id: number): boolean => model.lineage(id).includes(storey.id);
  const ownWalls = elements.filter(({ id, layer }) => layer === WALLS && isOwn(id)).map(({ id }) => id);
  const height = levelOf(model, storey, ownWalls) + CUT_HEIGHT;

  const layers = new Map<string, Layer>();
  const shapeless: { id: number; layer: string }[] = [];
  for (const [index, { id, layer }] of elements.entries()) {
    if (index % 50 === 0) progress('Cutting the storey', index / elements.length);
    const meshes = model.meshesOf(id);
    if (meshes.length === 0 && isOwn(id) && model.entity(id).Representation) shapeless.push({ id, layer });
    const curves = curvesOf(cutAt(model, meshes, height), id, layer);
    if (curves.length > 0 && !layers.has(layer)) layers.set(layer, { name: layer, curves: [], texts: [], points: [] });
    for (const curve of curves) layers.get(layer)?.curves.push(curve);
  }
  if (layers.size === 0) {
    throw new InputError(
      `No wall of the model stands 1.2 m above the storey "${storey.name}": choose another storey, or ask for the architectural model.`,
    );
  }
  const texts = model.idsOf(ifc.IFCSPACE).flatMap((id) => (isOwn(id) ? labelOf(model, id) : []));
  const skipped = [...groupBy(withoutWholes(model, shapeless, elements), ({ layer }) => layer)].map(
    ([layer, { length }]): SkippedEntities => ({ type: 'IFC', layer, count: length }),
  );
  return {
    layers: [...layers.values(), { name: 'Room labels', curves: [], texts, points: [] }],
    headerMetresPerUnit: 1,
    inserts: [],
    skipped,
  };
}

function elementsOf(model: Model): { id: number; layer: string }[] {
  const layerOf = new Map(
    LAYER_OF_TYPE.flatMap(([type, layer]) => model.idsOf(type).map((id) => [id, layer] as const)),
  );
  const parts = PART_TYPES.flatMap((type) => model.idsOf(type)).flatMap((id) => {
    const [layer] = model.lineage(id).flatMap((whole) => layerOf.get(whole) ?? []);
    return layer === undefined ? [] : [{ id, layer }];
  });
  return [...[...layerOf].map(([id, layer]) => ({ id, layer })), ...parts];
}

/** An element whose parts carry its shape lacks nothing. */
function withoutWholes<Item extends { id: number }>(model: Model, items: Item[], elements: { id: number }[]): Item[] {
  const wholes = new Set(elements.flatMap(({ id }) => model.lineage(id).slice(1)));
  return items.filter(({ id }) => !wholes.has(id));
}

/** The stated level, unless a cut there misses every wall of the storey: exporters mix up their zeros. */
function levelOf(model: Model, { level }: ModelStorey, walls: readonly number[]): number {
  const bottoms: { value: number; weight: number }[] = [];
  for (const wall of walls) {
    const { bottom, top } = heightRange(model.meshesOf(wall));
    if (bottom < level + CUT_HEIGHT && top > level + CUT_HEIGHT) return level;
    if (top - bottom > CUT_HEIGHT) bottoms.push({ value: bottom, weight: 1 });
  }
  return weightedMedian(bottoms) ?? level;
}

function curvesOf({ areas, lines }: Section, id: number, layer: string): Curve[] {
  const isSolid = layer === WALLS || layer === 'Columns';
  const outlines = areas.flat().map((ring): Curve => line([...ring], true));
  return [
    ...(isSolid ? outlines.map((outline): Curve => ({ ...outline, kind: 'fill', fillGroup: id })) : outlines),
    ...lines.map((ends) => line([...ends])),
  ];
}

/** A space's `Name` is by custom its number, and its `LongName` its use. */
function labelOf(model: Model, id: number): Label[] {
  const { Name, LongName } = model.entity(id);
  const [number, use] = [Name, LongName].map((text) => text?.value.trim() ?? '');
  const text = use.includes(number) ? use : `${use} ${number}`.trim();
  const meshes = model.meshesOf(id);
  const { bottom, top } = heightRange(meshes);
  const { areas } = cutAt(model, meshes, bottom + Math.min(CUT_HEIGHT, (top - bottom) / 2));
  const largest = areas.toSorted((a, b) => totalArea([b]) - totalArea([a])).at(0);
  return largest && text !== '' ? [{ text, at: pointInside(largest), height: NAME_HEIGHT }] : [];
}
