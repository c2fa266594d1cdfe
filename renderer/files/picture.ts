import type { Backdrop, StoredFile } from '../../core/index.ts';

export const PICTURE_EXTENSIONS = ['png', 'jpg', 'jpeg'];
const SIGNATURES = [
  [0x89, 0x50, 0x4e, 0x47],
  [0xff, 0xd8, 0xff],
];
const MOST_BYTES = 50e6;
/** A texture that every graphics card takes. */
export const LONGEST_SIDE_PX = 4096;
/** Metres. It only sets the first zoom: nothing can be traced until the picture is calibrated. */
const ASSUMED_WIDTH = 30;

export interface Picture {
  /** The size in the file, in pixels. The bitmap may be smaller. */
  width: number;
  height: number;
  bitmap: ImageBitmap;
}

export function isPicture({ bytes }: StoredFile): boolean {
  return SIGNATURES.some((signature) => signature.every((byte, index) => bytes[index] === byte));
}

/** Throws if the file is no picture that can be shown. */
export async function backdropOf(file: StoredFile): Promise<Backdrop> {
  const { width, bitmap } = await decodePicture(file);
  bitmap.close();
  return { name: file.name, bytes: file.bytes, at: [0, 0], metresPerPixel: ASSUMED_WIDTH / width };
}

/** The right way up, if it is a photograph that says which that is. */
export async function decodePicture(file: StoredFile): Promise<Picture> {
  const { name, bytes } = file;
  if (!isPicture(file)) throw new Error(`${name} is not a PNG or JPEG picture.`);
  if (bytes.length > MOST_BYTES) throw new Error(`${name} is larger than ${MOST_BYTES / 1e6} MB: save it smaller.`);
  const whole = await createImageBitmap(new Blob([bytes.slice()])).catch(() => {
    throw new Error(`${name} is damaged or too large to show: save it again as a PNG or JPEG.`);
  });
  const { width, height } = whole;
  const shrink = LONGEST_SIDE_PX / Math.max(width, height);
  if (shrink >= 1) return { width, height, bitmap: whole };
  const [resizeWidth, resizeHeight] = [width, height].map((side) => Math.max(1, Math.round(side * shrink)));
  const bitmap = await createImageBitmap(whole, { resizeWidth, resizeHeight, resizeQuality: 'high' });
  whole.close();
  return { width, height, bitmap };
}
