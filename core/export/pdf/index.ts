/**
 * The hand-over report. core reads no files, so the caller supplies the fonts:
 * - the command line calls `pdfFonts(extraPaths)` of cli/pdf-fonts.ts, which reads the copies that the build puts
 *   beside its bundle;
 * - the app calls `pdfFonts(extra)` of renderer/worker/pdf-fonts.ts, which imports them by URL and fetches them.
 */
import type { Building } from '../installation/building.ts';
import { requireProof } from '../installation/proved.ts';
import type { PdfOptions, PdfReport } from './page/options.ts';

export { PAPERS, type Paper, type PdfFonts } from './page/options.ts';

/** The same input gives the same bytes. */
export async function reportPdf(building: Building, options: PdfOptions): Promise<PdfReport> {
  for (const { schedule } of building.storeys) requireProof(schedule);
  // The PDF and font libraries are slow to load, and no other command needs them.
  const { writeReport } = await import('./report.ts');
  return writeReport(building, options);
}
