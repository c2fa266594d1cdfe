import boldUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url';
import regularUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url';
import type { PdfFonts } from '../../core/index.ts';

/** The fonts that ship with the app, and the user's own. */
export async function pdfFonts(extra: readonly Uint8Array[] = []): Promise<PdfFonts> {
  const [regular, bold] = await Promise.all([regularUrl, boldUrl].map(fetchFont));
  return { regular, bold, extra };
}

async function fetchFont(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error('A font for the PDF is missing from this copy of Searchlight: install it again.');
  return new Uint8Array(await response.arrayBuffer());
}
