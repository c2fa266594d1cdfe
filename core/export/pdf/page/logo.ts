import { unzlibSync } from 'fflate';
import type { PDFDocument, PDFImage } from 'pdf-lib';
import { InputError } from '../../../support/errors.ts';

const MOST_PIXELS = 16_000_000;
/** Bytes before the first chunk, and round the data of each. */
const PNG = { signature: 8, chunkFrame: 12 };

export async function embedLogo(file: PDFDocument, given: Uint8Array): Promise<PDFImage> {
  // pdf-lib reads from the start of the buffer, wherever the array begins in it.
  const bytes = Uint8Array.from(given);
  try {
    if (bytes[0] === 0xff) return await file.embedJpg(bytes);
    checkPng(bytes);
    return await file.embedPng(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The logo is damaged, or is not a PNG or JPEG picture.');
  }
}

/** pdf-lib's own decoder trusts the header's size, and does not notice that the data is cut short. */
function checkPng(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer);
  const typeAt = (chunk: number): string => String.fromCharCode(...bytes.subarray(chunk + 4, chunk + 8));
  if (typeAt(PNG.signature) !== 'IHDR') throw new Error('no PNG');
  const [width, height] = [view.getUint32(PNG.signature + 8), view.getUint32(PNG.signature + 12)];
  if (width * height > MOST_PIXELS) {
    throw new InputError(`The logo is ${width} by ${height} pixels, over the limit of ${MOST_PIXELS / 1e6} million.`);
  }
  const data = new Uint8Array(bytes.length);
  let filled = 0;
  for (let chunk = PNG.signature; typeAt(chunk) !== 'IEND'; chunk += PNG.chunkFrame + view.getUint32(chunk)) {
    if (typeAt(chunk) !== 'IDAT') continue;
    data.set(bytes.subarray(chunk + 8, chunk + 8 + view.getUint32(chunk)), filled);
    filled += view.getUint32(chunk);
  }
  // Eight bytes a pixel are the most, and a fixed buffer keeps a bomb from growing.
  unzlibSync(data.subarray(0, filled), { out: new Uint8Array((8 * width + 2) * height) });
}
