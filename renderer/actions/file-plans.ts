import {
  libraryFormatOf,
  newStorey,
  type Backdrop,
  type ListedPlan,
  type SourceFile,
  type StoredFile,
  type Storey,
} from '../../core/index.ts';
import { backdropOf, isPicture, LONGEST_SIDE_PX } from '../files/picture.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { job } from '../stores/plan/job.svelte.ts';
import { planChoice } from '../stores/ui/plan-choice.svelte.ts';
import { startReader } from '../worker/reader/start.ts';

export const DRAWING_EXTENSIONS = ['dxf', 'dwg', 'pdf', 'ifc', 'geojson', 'json'];

export function baseName(fileName: string): string {
  return fileName.replace(/(?<=.)\.[^.]*$/, '');
}

/**
 * The storeys that a file gives, and the one to show first. A model gives all of its own. A picture or a scanned page
 * becomes a backdrop. Null if it was cancelled.
 */
export async function storeysFrom({ name, bytes }: StoredFile): Promise<{ storeys: Storey[]; first: Storey } | null> {
  const file = { name, bytes };
  if (libraryFormatOf(bytes) === 'ifc') {
    const plans = await plansOf(file);
    if (!plans) return null;
    const storeys = plans.map((plan, index) =>
      newStorey({ id: index + 1, name: plan.name, source: { ...file, storey: index + 1 } }),
    );
    return { storeys, first: storeys.find((_, index) => plans[index].isOccupied) ?? storeys[0] };
  }
  const content = isPicture(file) ? { backdrop: await backdropOf(file) } : await contentOf(file);
  const first = content && newStorey({ name: baseName(name), ...content });
  return first && { storeys: [first], first };
}

/** The file with the page or storey that the user picks, if it has several. Null if it was cancelled. */
export async function chooseSource({ name, bytes }: StoredFile): Promise<SourceFile | null> {
  const [file, format] = [{ name, bytes }, libraryFormatOf(bytes)];
  if (format !== 'pdf' && format !== 'ifc') return file;
  const [plans, arePages] = [await plansOf(file), format === 'pdf'];
  const number = plans && (plans.length === 1 ? 1 : await planChoice.ask({ file, plans, arePages }));
  return number === null ? null : { ...file, [arePages ? 'page' : 'storey']: number };
}

/** A page as a picture to trace over. Null if it was cancelled. */
export async function backdropOfPage({ name, bytes, page = 1 }: SourceFile): Promise<Backdrop | null> {
  let end = (): void => {};
  const draw = (): Promise<Blob> =>
    new Promise((resolve, reject) => {
      end = startReader({ wanted: 'pictures', bytes, pages: [page], size: LONGEST_SIDE_PX }, (message) =>
        message.is === 'picture' ? resolve(message.jpeg) : reject(new Error('The page could not be drawn.')),
      );
    });
  const jpeg = await job.run('Drawing the page', draw).finally(() => end());
  return jpeg && backdropOf({ name: `${baseName(name)}.jpg`, bytes: new Uint8Array(await jpeg.arrayBuffer()) });
}

async function contentOf(file: StoredFile): Promise<Partial<Storey> | null> {
  const source = await chooseSource(file);
  if (source?.page === undefined) return source && { source };
  const inputs = { source, edits: {} };
  if (!(await doc.prepare(inputs))) return null;
  if (!doc.surveyor.recall(inputs)?.page?.isPicture) return { source };
  const backdrop = await backdropOfPage(source);
  return backdrop && { backdrop };
}

function plansOf(file: StoredFile): Promise<ListedPlan[] | null> {
  return job.run(`Opening ${file.name}`, (tasks, progress) => tasks.listPlans(file, progress));
}
