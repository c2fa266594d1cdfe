import type { Drawing } from '../../drawing/drawing.ts';
import type { Point } from '../../geometry/point.ts';
import type { Doubt, FloorOptions } from '../floor.ts';
import { phrase, type Phrase, type Term } from '../phrase.ts';
import type { Frame } from '../local-frame.ts';
import { isInRegion } from '../interpret/region.ts';
import type { RoledLayer } from '../interpret/layer-evidence.ts';
import { findLayer } from '../interpret/roles.ts';
import { unitName, type UnitGuess } from '../interpret/unit.ts';
import { isNamedAsWall } from './file-faults.ts';

/** The objects of architectural add-ons, and whatever else may be the walls themselves, on any layer. */
const BUILDING_OBJECT = /^(AEC|TCH)_|PROXY|XREF|XCLIP|DAMAGED|PICTURE/i;

/** The doubts about the drawing as a whole. Those with no place of their own are put at `centre`. */
export function drawingDoubts(
  drawing: Drawing,
  options: FloorOptions,
  unit: UnitGuess,
  layers: readonly RoledLayer[],
  frame: Frame,
  centre: Point,
): Doubt[] {
  const doubts: Doubt[] = [];
  if (unit.rival !== null) {
    const say = (): Phrase => phrase`The unit was guessed to be ${unitName(unit.metresPerUnit)}: ${unit.evidence}.`;
    doubts.push(frame.doubt('guessed-unit', centre, say, { mend: { metresPerUnit: unit.rival } }));
  }
  const guessed = layers.filter(({ source, roles }) => source === 'geometry' && roles.includes('wall'));
  const sentences = guessed.map(({ name, reason }) => `Layer "${name}" was taken for walls because ${reason}.`);
  if (guessed.length > 0) doubts.push(frame.doubt('guessed-layer', centre, () => [sentences.join(' ')]));
  for (const name of new Set([...(options.doorLayers ?? []), ...(options.windowLayers ?? [])])) {
    if (findLayer(drawing.layers, name) !== undefined) continue;
    doubts.push(frame.doubt('missing-layer', centre, () => phrase`The drawing has no visible layer "${name}".`));
  }
  const used = new Set(layers.filter(({ roles }) => roles.length > 0).map(({ name }) => name));
  for (const { type, layer, count, at } of drawing.skipped) {
    if (!used.has(layer) && !isNamedAsWall(layer) && !BUILDING_OBJECT.test(type)) continue;
    if (at && count === 1 && options.region && !isInRegion(at, options.region)) continue;
    const say = (place: Term): Phrase =>
      phrase`${count} ${type} ${count === 1 ? 'entity' : 'entities'} on layer "${layer}"${at ? phrase`, ${place},` : ''} could not be read, so walls or doors may be missing.`;
    doubts.push(
      frame.doubt('skipped-entities', at && frame.isNear(at) ? frame.toLocal(at) : centre, say, { lead: 'near' }),
    );
  }
  return doubts;
}
