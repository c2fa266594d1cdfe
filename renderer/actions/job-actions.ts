import { contains, type JobDetails, type Point } from '../../core/index.ts';
import { files } from '../files/files.ts';
import { decodePicture, PICTURE_EXTENSIONS } from '../files/picture.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';

/** Pixels: enough for the largest place that it has in the report, at 600 dpi. */
const LOGO_SIDE = 1100;

export function setDetail<Field extends keyof JobDetails>(field: Field, name: string, value: JobDetails[Field]): void {
  if (value === doc.project.details[field]) return;
  doc.changeProject(`Change the ${name}`, ({ details }) => ({ details: { ...details, [field]: value } }), {
    merge: true,
  });
}

export function setCableAllowance(percent: number): Promise<void> {
  return notice.attempt(async () => {
    if (percent < 0 || percent > 100) throw new Error(`The cable allowance must be from 0 to 100%, not ${percent}.`);
    setDetail('cableAllowance', 'cable allowance', percent / 100);
  });
}

/** The logo is kept as a small PNG, the right way up, so that no photograph swells the project and every report. */
export function chooseLogo(): Promise<void> {
  return notice.attempt(async () => {
    const file = await files.openFile(PICTURE_EXTENSIONS);
    if (!file) return;
    const { bitmap } = await decodePicture(file);
    const shrink = Math.min(1, LOGO_SIDE / Math.max(bitmap.width, bitmap.height));
    const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * shrink), Math.ceil(bitmap.height * shrink));
    canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    const bytes = new Uint8Array(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer());
    setDetail('logo', 'logo', { name: `${file.name.replace(/\.[^.]+$/, '')}.png`, bytes });
  });
}

/** False, with a message, for a place from which no cable could be walked. */
export function markEquipmentRoom(at: Point | null): boolean {
  const isOnFloor = at === null || Boolean(doc.floor?.parts.some((part) => contains(part, at)));
  void notice.attempt(async () => {
    if (!isOnFloor) throw new Error('That is not on the floor: mark the place where the cables enter it.');
    doc.change(at ? 'Mark the equipment room' : 'Unmark the equipment room', () => ({ equipmentRoom: at }));
  });
  return isOnFloor;
}
