import type { OpenedFile } from '../bridge.d.ts';
import { boundingBox, newProject, newStorey, pointAt, type Point } from '../core/index.ts';
import { exportPlan } from './export-actions.ts';
import { files } from './files/files.ts';
import { backdropOf, isPicture, PICTURE_EXTENSIONS } from './picture.ts';
import { GUARDS_EXTENSIONS, takeGuardsFile } from './plan-actions.ts';
import { camera } from './stores/camera.svelte.ts';
import { clock } from './stores/clock.svelte.ts';
import { doc } from './stores/document.svelte.ts';
import { notice } from './stores/notice.svelte.ts';
import { steps } from './stores/steps.svelte.ts';
import { view } from './stores/view.svelte.ts';

const INPUT_EXTENSIONS = ['dxf', 'geojson', 'json', ...PICTURE_EXTENSIONS];
/** Metres around a place that are shown with it. */
const SURROUNDS = 5;

export function listenToShell(): void {
  files.onOpenFile((file) => open(file));
  files.onCommand((command) => (command === 'open' ? chooseFile() : exportPlan('csv')));
  void open(files.launchFile());
}

export function chooseFile(): Promise<void> {
  return open(files.openFile(INPUT_EXTENSIONS));
}

/** A file that fails to open leaves the one before it, and its plan, as they were. */
export function open(picked: OpenedFile | Promise<OpenedFile | null>): Promise<void> {
  return notice.attempt(async () => {
    const source = await picked;
    if (!source) return;
    const name = source.name.replace(/\.[^.]*$/, '');
    const storey = newStorey(isPicture(source) ? { name, backdrop: await backdropOf(source) } : { name, source });
    if (!(await doc.load(newProject(storey)))) return;
    clock.seek(0);
    view.deselect();
    camera.fit();
    steps.go(storey.backdrop ? 'Drawing' : 'Floor');
  });
}

/** A table is taken as the given devices, and anything else as a plan. */
export function openDropped(name: string, file: Promise<OpenedFile>): Promise<void> {
  const isTable = GUARDS_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  return isTable ? takeGuardsFile(file) : open(file);
}

export function showPlace(at: Point, outline: readonly Point[]): void {
  const surrounds = [0, 90, 180, 270].map((degrees) => pointAt(at, degrees, SURROUNDS));
  camera.frame(boundingBox([...surrounds, ...outline]));
}
