import { withPdf, type LibraryFiles } from '../../../core/index.ts';

export interface PictureRequest {
  wanted: 'pictures';
  bytes: Uint8Array;
  pages: number[];
  /** Of the longer side, in pixels. */
  size: number;
}

export type PictureMessage = { is: 'picture'; page: number; jpeg: Blob } | { is: 'crash'; message: string };

/** The library asks a document for its canvases, and a worker has none. */
const ownerDocument = { createElement: () => new OffscreenCanvas(1, 1) } as unknown as HTMLDocument;

/** Filters only tint, so each method answers that there is none. */
function FilterFactory(): object {
  return new Proxy({}, { get: () => () => 'none' });
}

/** Draws pages of a PDF as they print, one after the other. */
export function drawPages(
  { bytes, pages, size }: PictureRequest,
  files: LibraryFiles,
  tell: (message: PictureMessage) => void,
): Promise<void> {
  return withPdf(bytes, files, { ownerDocument, FilterFactory }, async (document) => {
    for (const number of pages) {
      const page = await document.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: size / Math.max(width, height) });
      const canvas = new OffscreenCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
      await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport, intent: 'print' }).promise;
      tell({ is: 'picture', page: number, jpeg: await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 }) });
      page.cleanup();
    }
  });
}
