import { BoxIndex } from '../../geometry/box-index.ts';
import { boxArea, boxAt, centreOf, clamped, cornersOf } from '../../geometry/boxes.ts';
import { boundingBox, type Box } from '../../geometry/point.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Progress } from '../../support/progress.ts';
import { placesOn } from '../arcs.ts';
import type { Drawing, HiddenEntities, Layer } from '../drawing.ts';
import { damaged, pastLimit, pickNumbered, type DrawingFile, type LibraryFiles, type ListedPlan } from '../formats.ts';
import { compose, type Transform } from '../transform.ts';
import { withPdf, type PdfLibrary } from './document.ts';
import { layersOf } from './layers.ts';
import { applyMasks, joinFills } from './masks.ts';
import { Painter, type Mark } from './painter.ts';
import { scalesOf } from './scale.ts';
import { textsOf } from './texts.ts';

const PHASE = 'Reading the PDF';
const MOST_PAGES = 2000;
/** Decoding a scan would take long, and tell nothing. */
const WITHOUT_PICTURES = { maxImageSize: 0 };
/** The share of the page that pictures must cover to be the plan. */
const PICTURED = 0.2;
/** Fewer curves than this over a picture are marks on it, not a plan. */
const LEAST_CURVES = 30;
const SNIFFED_BYTES = 4096;

export function listPages(bytes: Uint8Array, files: LibraryFiles): Promise<ListedPlan[]> {
  checkEnd(bytes);
  return withPdf(bytes, files, WITHOUT_PICTURES, async (document) =>
    pageNumbers(document.numPages).map((page) => ({ name: `Page ${page}`, isOccupied: true })),
  );
}

/** What one page shows, in points from its bottom left corner as displayed. */
export async function readPdf(file: DrawingFile, files: LibraryFiles, progress: Progress): Promise<Drawing> {
  checkEnd(file.bytes);
  const { painter, texts, bounds } = await withPdf(file.bytes, files, WITHOUT_PICTURES, async (document, library) => {
    const page = await document.getPage(pickNumbered(pageNumbers(document.numPages), file.page, 'page'));
    const { width, height, transform } = page.getViewport({ scale: 1 });
    const toPage = compose([1, 0, 0, -1, 0, height], transform as unknown as Transform);
    const bounds = boxAt(0, 0, width, height);
    const painter = new Painter(toPage, bounds, await document.getOptionalContentConfig());
    const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: library.AnnotationMode.DISABLE });
    progress(PHASE, 0.3);
    const names = Object.fromEntries(Object.entries(library.OPS).map(([name, code]) => [code, name]));
    const nameOf = (code: number): keyof PdfLibrary['OPS'] => names[code] as keyof PdfLibrary['OPS'];
    fnArray.forEach((code, index) => painter.follow(nameOf(code), argsArray[index] ?? [], nameOf));
    return { painter, bounds, texts: await textsOf(page, toPage, bounds) };
  });
  progress(PHASE, 0.6);
  const layers = layersOf(applyMasks(joinFills(painter.marks), texts), texts, bounds);
  const pictures = painter.pictures.map((box) => boundingBox(cornersOf(box).map((corner) => clamped(corner, bounds))));
  const isPictured = pictures.reduce((sum, box) => sum + boxArea(box), 0) > PICTURED * boxArea(bounds);
  const isPicture = isPictured && curvesOver(pictures, layers) < LEAST_CURVES;
  return {
    layers,
    headerMetresPerUnit: null,
    inserts: [],
    skipped: isPictured ? [{ type: 'PICTURE', layer: '0', count: pictures.length, at: centreOf(pictures[0]) }] : [],
    hidden: hiddenLayers(painter.hiddenMarks),
    page: { scales: scalesOf(texts, bounds), isPicture },
  };
}

/** The library makes what it can of a file with no end, and the lines that are lost would be missed in silence. */
function checkEnd(bytes: Uint8Array): void {
  const end = bytes.findLastIndex((byte) => byte > ' '.charCodeAt(0)) + 1;
  const tail = new TextDecoder().decode(bytes.subarray(Math.max(0, end - SNIFFED_BYTES), end));
  if (!/%%EOF|startxref/.test(tail)) throw damaged('pdf', 'is cut short');
}

function pageNumbers(count: number): number[] {
  if (count > MOST_PAGES) throw pastLimit('pdf', `${MOST_PAGES} pages`);
  return Array.from({ length: count }, (_, index) => index + 1);
}

function curvesOver(pictures: readonly Box[], layers: readonly Layer[]): number {
  const index = new BoxIndex(pictures, cornersOf);
  const drawn = layers.filter(({ texts }) => texts.length === 0).flatMap(({ curves }) => curves);
  return drawn.filter(({ points }) => index.near([points[0]]).length > 0).length;
}

function hiddenLayers(marks: readonly Mark[]): HiddenEntities[] {
  return [...groupBy(marks, ({ ink }) => ink.layer ?? '')].map(([layer, alike]) => ({
    layer,
    cause: 'off',
    places: placesOn(alike.flatMap(({ curves }) => curves)),
  }));
}
