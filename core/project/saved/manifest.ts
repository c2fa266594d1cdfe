import { z } from 'zod';
import { InputError } from '../../support/errors.ts';
import { FIRST_FAULT } from '../../support/json.ts';
import { migrate } from './migrations.ts';
import { NO_DETAILS, type Project, type StoredFile, type Storey } from '../project.ts';
import { withPlannedFloor } from './planned-floor.ts';
import { keptFloorOf } from '../stored-floor.ts';
import { manifestSchema, PROJECT_FORMAT } from './schema.ts';

/** A project as plain data, with its drawings and pictures set apart. The file and the autosave both hold this. */
export interface PackedProject {
  manifest: unknown;
  files: Record<string, Uint8Array>;
}

const head = z.looseObject({ format: z.literal(PROJECT_FORMAT), version: z.int().min(1) });

/** Storeys that share a sheet share one copy of it. A floor that no longer holds is left out. */
export function packProject({ storeys, details = NO_DETAILS, ...project }: Project): PackedProject {
  const entries = new Map<Uint8Array, string>();
  const setApart = ({ name, bytes }: StoredFile): object => {
    const extension = /\.[a-z0-9]{1,8}$/i.exec(name)?.[0] ?? '';
    if (!entries.has(bytes)) entries.set(bytes, `files/${entries.size + 1}${extension}`);
    return { name, entry: entries.get(bytes) };
  };
  const packed = storeys.map(({ source, backdrop, ...storey }) => ({
    ...storey,
    floor: keptFloorOf({ source, ...storey }),
    source: source && { ...setApart(source), page: source.page, storey: source.storey },
    backdrop: backdrop && { ...setApart(backdrop), at: backdrop.at, metresPerPixel: backdrop.metresPerPixel },
  }));
  const logo = details.logo && setApart(details.logo);
  return {
    manifest: { format: PROJECT_FORMAT, ...project, details: { ...details, logo }, storeys: packed },
    files: Object.fromEntries([...entries].map(([bytes, entry]) => [entry, bytes])),
  };
}

/** Migrates and validates. `read` gives the same bytes each time that it is asked for an entry. */
export function unpackProject(manifest: unknown, read: (entry: string) => Uint8Array | undefined): Project {
  const known = head.safeParse(manifest);
  if (!known.success) throw new InputError('This is not a Searchlight project: it names no format and version.');
  const parsed = manifestSchema.safeParse(migrate(known.data), FIRST_FAULT);
  if (!parsed.success) throw refusal(parsed.error.issues[0]);
  const filled = <File extends { name: string; entry: string }>({
    entry,
    ...fields
  }: File): Omit<File, 'entry'> & { bytes: Uint8Array } => {
    const bytes = read(entry);
    if (!bytes) throw new InputError(`The project is damaged: its copy of ${fields.name} is missing.`);
    return { ...fields, bytes };
  };
  const { version, displayUnits, catalogue, details } = parsed.data;
  const storeys = parsed.data.storeys.map(({ source, backdrop, ...storey }): Storey => ({
    ...storey,
    source: source && filled(source),
    backdrop: backdrop && filled(backdrop),
  }));
  return {
    version,
    displayUnits,
    catalogue,
    details: { ...details, logo: details.logo && filled(details.logo) },
    storeys: known.data.version === 1 ? storeys.map(withPlannedFloor) : storeys,
  };
}

/** An unknown field is never dropped: it may be an edit or a limit on which the guarantee depends. */
function refusal(issue: z.core.$ZodIssue): InputError {
  if (issue.code === 'unrecognized_keys') {
    const place = z.core.toDotPath([...issue.path, issue.keys[0]]);
    return new InputError(`This project has ${place}, which is not known here: open it with a newer Searchlight.`);
  }
  return new InputError(`The project is damaged at ${z.core.toDotPath(issue.path)}: ${issue.message.toLowerCase()}.`);
}
