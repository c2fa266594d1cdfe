import { fileURLToPath } from 'node:url';
import type { PdfFonts } from '../core/index.ts';
import { readInputFile } from './files.ts';

/** The fonts that the build copies beside this bundle, and the user's own. */
export async function pdfFonts(extraPaths: readonly string[] = []): Promise<PdfFonts> {
  const bundled = ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf'].map((name) =>
    fileURLToPath(new URL(name, import.meta.url)),
  );
  const [regular, bold, ...extra] = await Promise.all([...bundled, ...extraPaths].map(readInputFile));
  return { regular, bold, extra };
}
