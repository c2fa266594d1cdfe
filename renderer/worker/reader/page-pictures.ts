import { withPdf, type LibraryFiles } from '../../../core/index.ts';

export interface PictureRequest {
  wanted: 'pictures';
  bytes: Uint8Array;
  pages: number[];
  /** Of the longer side, in pixels. */
  size: number;
}

export type PictureMessage = { is: 'picture'; page: number; jpeg: Blob } | { is: 'crash'; message: string };

interface Surface {
  canvas: OffscreenCanvas;
  context: OffscreenCanvasRenderingContext2D | null;
}

/** The library's own factories need a document, which a worker lacks. */
class CanvasFactory {
  create(width: number, height: number): Surface {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: canvas.getContext('2d', { willReadFrequently: true }) };
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }

  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
  }
}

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
  return withPdf(bytes, files, { CanvasFactory, FilterFactory }, async (document) => {
    for (const number of pages) {
      const page = await document.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: size / Math.max(width, height) });
      const { canvas } = new CanvasFactory().create(Math.ceil(viewport.width), Math.ceil(viewport.height));
      await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport, intent: 'print' }).promise;
      tell({ is: 'picture', page: number, jpeg: await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 }) });
      page.cleanup();
    }
  });
}
