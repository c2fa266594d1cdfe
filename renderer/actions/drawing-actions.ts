import { totalArea, type StoredFile } from '../../core/index.ts';
import { backdropOfPage, chooseSource, DRAWING_EXTENSIONS } from './file-plans.ts';
import { files } from '../files/files.ts';
import { formatArea, formatCount, formatLength } from '../text/format.ts';
import { backdropOf, PICTURE_EXTENSIONS } from '../files/picture.ts';
import { camera } from '../stores/ui/camera.svelte.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import type { Survey } from '../worker/survey.ts';

/** A later picture keeps the place and the width of the one before, so that the tracing still lies over it. */
export function choosePicture(): Promise<void> {
  return notice.attempt(async () => {
    const { id: storeyId, backdrop: before } = doc.storey;
    const file = await files.openFile(PICTURE_EXTENSIONS);
    if (!file) return;
    const fresh = await backdropOf(file);
    const stretch = before ? before.metresPerPixel / (await backdropOf(before)).metresPerPixel : 1;
    const backdrop = { ...fresh, at: before?.at ?? fresh.at, metresPerPixel: fresh.metresPerPixel * stretch };
    doc.change('Choose a picture', () => ({ backdrop }), { storeyId });
    camera.fit();
  });
}

/** Puts another drawing under the edits. One that cannot be read changes nothing. */
export function swapDrawing(): Promise<void> {
  return swapIn(files.openFile(DRAWING_EXTENSIONS));
}

export function choosePage(): Promise<void> {
  return swapIn(doc.storey.source);
}

/** For a page whose lines give no floor: its picture takes their place. */
export function traceOverPage(): Promise<void> {
  return notice.attempt(async () => {
    const { id: storeyId, source } = doc.storey;
    const backdrop = source && (await backdropOfPage(source));
    if (!backdrop) return;
    doc.change('Trace over the page', () => ({ source: null, backdrop, edits: {} }), { storeyId });
    camera.fit();
  });
}

function swapIn(picked: StoredFile | null | Promise<StoredFile | null>): Promise<void> {
  return notice.attemptReading(async () => {
    const file = await picked;
    const source = file && (await chooseSource(file));
    if (!source) return;
    const { id: storeyId, source: former } = doc.storey;
    const before = doc.survey;
    // Edits are in the coordinates of their picture or page, which mean nothing on another or in a drawing.
    const edits = former && former.page === source.page ? doc.storey.edits : {};
    if (!(await doc.prepare({ source, edits }))) return;
    doc.change('Swap the drawing', () => ({ source, edits, backdrop: null }), { storeyId });
    camera.fit();
    const after = doc.surveyor.recall({ source, edits });
    if (former && before && after) notice.done(`Swapped in ${source.name}. ${compare(before, after)}`);
  });
}

function compare(before: Survey, after: Survey): string {
  if (!after.floor) return 'No floor is found in it yet.';
  const was = before.floor ? `, and was ${formatArea(totalArea(before.floor.parts))}` : '';
  const unmet = after.floor.doubts
    .filter(({ kind }) => kind === 'unmet-edit')
    .reduce((count, { places }) => count + (places?.length ?? 1), 0);
  const [unit, formerUnit] = [after, before].map(({ metresPerUnit }) => formatLength(metresPerUnit));
  return [
    `The floor is ${formatArea(totalArea(after.floor.parts))}${was}.`,
    ...(unit === formerUnit ? [] : [`Its unit is ${unit}, not ${formerUnit}: check the unit and your edits.`]),
    ...(unmet > 0 ? [`The doubts list ${formatCount(unmet, 'edit')} with no effect.`] : []),
  ].join(' ');
}
