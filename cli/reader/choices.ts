import {
  formatScale,
  InputError,
  libraryFormatOf,
  listPlans,
  type PrintedPage,
  type SourceFile,
  type StoredFile,
} from '../../core/index.ts';
import { chooseStorey } from '../project-input.ts';
import type { Unit } from '../values.ts';
import { startReader } from './start.ts';

/** The file with the page or the storey that the flags pick. Where there are several, none is picked in silence. */
export async function choosePlan(file: StoredFile, flags: { page?: number; storey?: string }): Promise<SourceFile> {
  const { page, storey } = flags;
  if (file.bytes.length === 0) throw new InputError(`${file.name} is empty.`);
  const format = libraryFormatOf(file.bytes);
  if (page !== undefined && format !== 'pdf') throw new InputError(`--page needs a PDF, and ${file.name} is not one.`);
  if (storey !== undefined && format !== 'ifc') {
    const other = format === 'pdf' ? 'a page with --page' : 'a plan of a sheet with --region';
    throw new InputError(`--storey needs a project or an IFC model, and ${file.name} is not one: pick ${other}.`);
  }
  if (format === 'ifc') {
    if (/^\d+$/.test(storey ?? '')) return { ...file, storey: Number(storey) };
    const storeys = await listPlans(file, startReader);
    return { ...file, storey: storeys.indexOf(chooseStorey({ storeys }, storey, 'model')) + 1 };
  }
  if (format !== 'pdf') return file;
  const pages = page === undefined ? (await listPlans(file, startReader)).length : 1;
  if (pages > 1) throw new InputError(`The PDF has ${pages} pages: choose one with --page.`);
  return { ...file, page: page ?? 1 };
}

/** A page needs a scale, and only a page takes one. `isKnown`: a flag or the project gives it. */
export function checkScale(page: PrintedPage | undefined, typed: Unit | undefined, isKnown: boolean): void {
  if (!page && typed?.form === 'scale') {
    throw new InputError('Only a PDF has a scale such as 1:100: give --units the unit of this drawing, such as mm.');
  }
  if (page && typed?.form === 'name') {
    throw new InputError('A PDF is measured on paper: give --units its scale, such as 1:100.');
  }
  if (!page || page.isPicture || isKnown || page.scales.at(0)?.isSure) return;
  const offers = page.scales.map(({ metresPerUnit, reason }) => `--units ${formatScale(metresPerUnit)} (${reason})`);
  throw new InputError(
    offers.length > 0
      ? `The scale of this page is not sure: check it against a length that you know, and give ${offers.join(' or ')}.`
      : 'This page gives no clue to its scale: give it with --units, as 1:100 or as the metres in one point.',
  );
}
