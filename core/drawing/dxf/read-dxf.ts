import { silently, type Progress } from '../../support/progress.ts';
import type { Drawing } from '../drawing.ts';
import { Flattener } from './flatten.ts';
import { checkExpansion } from './expansion-limits.ts';
import { openDxf } from './records/open.ts';
import { parseEntities } from './parse.ts';
import { shownRecords, survey } from './survey.ts';

/**
 * Reads the visible model space of a text or binary DXF, or throws an `InputError`.
 * A first pass keeps only counts, so that a drawing past the limits is refused before anything is built.
 */
export function readDxf(bytes: Uint8Array, progress: Progress = silently): Drawing {
  const { source, metresPerUnit } = openDxf(bytes);
  const contents = survey(source, (fraction) => progress('Checking the drawing', fraction));
  const entityCount = checkExpansion(contents);

  const flattener = new Flattener(
    contents,
    (block) => parseEntities(shownRecords(source, block, contents.tables)),
    (placed) => progress('Reading the drawing', Math.min(1, placed / entityCount)),
  );
  const drawing = { ...flattener.flatten(), headerMetresPerUnit: metresPerUnit };
  progress('Reading the drawing', 1);
  return drawing;
}
