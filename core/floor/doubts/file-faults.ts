import type { Drawing } from '../../drawing/drawing.ts';
import { sizeOf } from '../../geometry/boxes.ts';
import { boundingBox } from '../../geometry/point.ts';
import { InputError } from '../../support/errors.ts';
import type { FloorOptions } from '../floor.ts';
import { meaningOf } from '../interpret/names.ts';

/** The walls of AutoCAD Architecture and of Tianzheng. */
const WALL_OBJECT = /^(AECB?|TCH)_(CURTAIN_)?WALL$/i;
/** Degrees: about 5 km. No plan in any unit of length is this small and this far from the origin. */
const WIDEST_IN_DEGREES = 0.05;

/** Fewer curves than this are symbols laid over a plan, not a plan. */
const FEWEST_CURVES = 20;

/** Whether a layer's name says that it holds what stops a beam. */
export function isNamedAsWall(layer: string): boolean {
  const meaning = meaningOf(layer);
  return meaning === 'wall' || meaning === 'column';
}

/** Refuses a drawing that was saved in such a way that any floor found in it would be false. */
export function refuseFileFaults(drawing: Drawing, options: FloorOptions): void {
  const fault =
    onPaper(drawing) ??
    wallObjects(drawing) ??
    notInPlan(drawing, options.metresPerUnit !== undefined) ??
    onlySymbols(drawing, options);
  if (fault) throw new InputError(fault);
}

/** Adds to the finder's own message what in the file may be the cause. */
export function noFloorError(message: string, drawing: Drawing): InputError {
  const cause = causeOfNoFloor(drawing);
  return new InputError(cause === null ? message : `${message} ${cause}`);
}

function causeOfNoFloor({ skipped, hidden = [] }: Drawing): string | null {
  const reference = skipped.find(({ type }) => type === 'XREF');
  if (reference) {
    return `Part of it is an external reference, on layer "${reference.layer}", whose file is not read: bind it, and save the drawing again.`;
  }
  const unseen = hidden.find(({ layer, cause }) => cause !== 'masked' && isNamedAsWall(layer));
  if (unseen) return `Layer "${unseen.layer}" is ${describeHiding(unseen.cause)}: show it, and save the drawing again.`;
  const unread = skipped.toSorted((a, b) => b.count - a.count).at(0);
  return unread ? `Its ${unread.type} entities cannot be read: explode them, and save the drawing again.` : null;
}

export function describeHiding(cause: string): string {
  return cause === 'frozen' ? 'frozen' : 'switched off';
}

function onPaper({ hidden = [] }: Drawing): string | null {
  return hidden.some(({ cause }) => cause === 'paper')
    ? 'The model is empty, and all that is drawn lies in a layout (paper space): move it to the model with CHSPACE, or plot the layout to PDF.'
    : null;
}

/** In a large enough unit a symbol passes for a room, so an overlay on an unbound reference would give a floor. */
function onlySymbols(drawing: Drawing, { wallLayers, layerRoles, addedWalls }: FloorOptions): string | null {
  const { layers, skipped } = drawing;
  const hasWalls = wallLayers || layerRoles || addedWalls || layers.some(({ name }) => isNamedAsWall(name));
  const count = layers.reduce((sum, { curves }) => sum + curves.length, 0);
  if (hasWalls || count >= FEWEST_CURVES || !skipped.some(({ type }) => type === 'XREF')) return null;
  return `No walls were found in the drawing. ${causeOfNoFloor(drawing)}`;
}

/** A few such objects beside many drawn walls only raise a doubt. */
function wallObjects({ skipped, layers }: Drawing): string | null {
  const objects = skipped.filter(({ type }) => WALL_OBJECT.test(type));
  const count = objects.reduce((sum, each) => sum + each.count, 0);
  const named = layers.filter(({ name }) => isNamedAsWall(name) || objects.some(({ layer }) => layer === name));
  const corners = named.flatMap(({ curves }) => curves).reduce((sum, { points }) => sum + points.length, 0);
  return count > 0 && 4 * count > corners
    ? `The walls are ${count} ${objects[0].type} objects of an add-on, which cannot be read: explode them, or export the drawing to plain AutoCAD.`
    : null;
}

function notInPlan({ layers }: Drawing, isUnitGiven: boolean): string | null {
  const curves = layers.flatMap((layer) => layer.curves);
  const box = boundingBox(
    curves.flatMap(({ points }) => [points[0], points[points.length - 1], points[points.length >> 1]]),
  );
  const [short, long] = sizeOf(box).sort((a, b) => a - b);
  if (!(long > 0)) return null;
  if (short < 1e-6 * long && curves.some(({ elevation }) => elevation !== undefined)) {
    return 'The plan stands upright, so that from above it is one line: turn it into the XY plane, or export it with Z up.';
  }
  const [east, north] = [Math.abs(box.minX), Math.abs(box.minY)];
  return !isUnitGiven && long < WIDEST_IN_DEGREES && east <= 180 && north <= 90 && Math.max(east, north) > 20 * long
    ? 'The drawing is in degrees of longitude and latitude: export it again in a projected system, such as its UTM zone.'
    : null;
}
