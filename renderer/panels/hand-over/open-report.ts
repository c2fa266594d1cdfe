import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

export interface OpenReport {
  /** Of each page, in points. */
  sizes: [width: number, height: number][];
  /** Fills the canvas, at the size that it has on the screen. Returns the way to stop. */
  paint(index: number, canvas: HTMLCanvasElement): () => void;
  close(): void;
}

let worker: Worker | undefined;

/** pdf.js is large, so it is loaded only when a report is first shown. */
export async function openReport(bytes: Uint8Array): Promise<OpenReport> {
  const { getDocument, PDFWorker } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  // pdf.js would start its worker from a blob on the desktop, which the content policy forbids.
  worker ??= new Worker(workerUrl, { type: 'module' });
  const loading = getDocument({ data: bytes.slice(), worker: PDFWorker.create({ port: worker }) });
  const file = await loading.promise;
  const pages = await Promise.all(Array.from({ length: file.numPages }, (_, index) => file.getPage(index + 1)));
  return {
    sizes: pages.map(({ view: [, , width, height] }) => [width, height]),
    paint(index, canvas) {
      const page = pages[index];
      const viewport = page.getViewport({ scale: (devicePixelRatio * Math.max(1, canvas.clientWidth)) / page.view[2] });
      [canvas.width, canvas.height] = [viewport.width, viewport.height];
      const task = page.render({ canvas, viewport });
      // A page that is scrolled away or replaced is cancelled, which is no fault.
      task.promise.catch(() => undefined);
      return () => task.cancel();
    },
    close: () => void loading.destroy(),
  };
}
