import { basename, extname } from 'node:path';
import {
  CATALOGUES,
  decodeText,
  exportOptionsOf,
  floorOf,
  InputError,
  isProjectFile,
  loadSource,
  parseSchedule,
  readCatalogue,
  readingOf,
  readProject,
  storeyToExport,
  underlayOf,
  type Catalogue,
  type ExportOptions,
  type Schedule,
  type StoreyToExport,
} from '../core/index.ts';
import { readInputFile } from './files.ts';
import { chooseStorey } from './project-input.ts';
import { choosePlan } from './reader/choices.ts';
import { startReader } from './reader/start.ts';

export interface InputFlags {
  /** Of a project, or of the IFC model given as `drawing`. */
  storey?: string;
  drawing?: string;
  /** Of the PDF given as `drawing`. */
  page?: number;
}

interface ExportInput {
  storeys: StoreyToExport[];
  /** What the file itself says of the job. */
  options: ExportOptions;
}

/** A schedule is one storey. A project gives all of its own, or the one that is chosen. */
export async function loadExportInput(path: string, flags: InputFlags): Promise<ExportInput> {
  const bytes = await readInputFile(path);
  const title = basename(path, extname(path));
  if (flags.page !== undefined && flags.drawing === undefined)
    throw new InputError('--page is for a PDF given with --drawing.');
  if (!isProjectFile({ name: path, bytes })) {
    if (flags.storey !== undefined && flags.drawing === undefined)
      throw new InputError(`--storey needs a project, and ${path} is not one.`);
    const schedule = parseSchedule(decodeText(bytes));
    const underlay = flags.drawing === undefined ? null : await loadUnderlay(flags.drawing, flags, schedule);
    return { storeys: [{ name: title, schedule, underlay }], options: { title } };
  }
  if (flags.drawing !== undefined)
    throw new InputError('--drawing is for a schedule: a project holds its own drawings.');
  const project = readProject(bytes);
  const chosen = flags.storey === undefined ? project.storeys : [chooseStorey(project, flags.storey)];
  const storeys: StoreyToExport[] = [];
  for (const storey of chosen)
    storeys.push(await storeyToExport(storey, project.catalogue, ({ source }) => loadSource(source, startReader)));
  const isPart = chosen.length < project.storeys.length;
  return { storeys, options: { ...exportOptionsOf(project), title: isPart ? `${title}, ${chosen[0].name}` : title } };
}

export async function loadPriceList(nameOrPath: string): Promise<Catalogue> {
  const bundled = Object.entries(CATALOGUES).find(([name]) => name === nameOrPath);
  return bundled ? bundled[1] : readCatalogue(await readInputFile(nameOrPath), nameOrPath);
}

async function loadUnderlay(name: string, flags: InputFlags, schedule: Schedule): Promise<StoreyToExport['underlay']> {
  const source = await loadSource(await choosePlan({ name, bytes: await readInputFile(name) }, flags), startReader);
  if (!source.drawing) throw new InputError(`${name} is GeoJSON, and has no linework to show: leave out --drawing.`);
  const underlay = underlayOf(source.drawing, { ...readingOf(source, schedule.source), parts: floorOf(schedule) });
  if (underlay.wall.length > 0) return underlay;
  throw new InputError(
    `${name} has no walls where the schedule's floor is: give the drawing that it was planned from.`,
  );
}
