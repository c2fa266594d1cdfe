/**
 * The hand-over report. core reads no files, so the caller supplies the fonts:
 * - the command line calls `pdfFonts(extraPaths)` of cli/pdf-fonts.ts, which reads the copies that the build puts
 *   beside its bundle;
 * - the app calls `pdfFonts(extra)` of renderer/worker/pdf-fonts.ts, which imports them by URL and fetches them.
 */
import type { Schedule } from '../../schedule/schedule.ts';
import { requireProof } from '../proved.ts';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

/** The bytes of TrueType or OpenType files. */
export interface PdfFonts {
  regular: Uint8Array;
  bold: Uint8Array;
  /** The user's own, tried in order for characters that the others lack. */
  extra?: readonly Uint8Array[];
}

export interface PdfOptions {
  paper: Paper;
  title: string;
  fonts: PdfFonts;
}

export interface PdfReport {
  bytes: Uint8Array;
  /** Sentences to show the user: what could not be printed as given. The report prints them too. */
  notes: string[];
}

/** The same input gives the same bytes. */
export async function reportPdf(schedule: Schedule, options: PdfOptions): Promise<PdfReport> {
  requireProof(schedule);
  // The PDF and font libraries are slow to load, and no other command needs them.
  const { writeReport } = await import('./report.ts');
  return writeReport(schedule, options);
}
