import { InputError } from '../../support/errors.ts';
import { checkJsonSize, checkMegabytes, parseJson } from '../../support/json.ts';
import { decodeText } from '../../support/text.ts';
import { zipOf } from '../../export/encode/zip.ts';
import { isArchive, listArchive } from './archive.ts';
import { packProject, unpackProject } from './manifest.ts';
import type { Project, StoredFile } from '../project.ts';

export const PROJECT_EXTENSION = 'searchlight';

const MANIFEST = 'project.json';
const MOST_MEGABYTES = { file: 256, unpacked: 512, manifest: 64 };
const MOST_VALUES = 6_000_000;

/** By content, or else by name, so that a damaged project is reported as one. */
export function isProjectFile({ name, bytes }: StoredFile): boolean {
  return isArchive(bytes) || name.toLowerCase().endsWith(`.${PROJECT_EXTENSION}`);
}

/** Refuses to write what `readProject` would refuse. */
export function writeProject(project: Project): Uint8Array {
  const { manifest, files } = packProject(project);
  const text = JSON.stringify(manifest);
  unpackProject(parseManifest(text), (entry) => files[entry]);
  const json = new TextEncoder().encode(text);
  checkSizes(
    json.length,
    Object.values(files).map(({ length }) => length),
  );
  const bytes = zipOf({ [MANIFEST]: json, ...files });
  checkMegabytes('The project', bytes.length, MOST_MEGABYTES.file);
  return bytes;
}

/** Checks the shape only. A saved plan is for the proof checker to judge: see `SavedPlan`. */
export function readProject(bytes: Uint8Array): Project {
  checkMegabytes('The project', bytes.length, MOST_MEGABYTES.file);
  if (bytes.length === 0) throw new InputError('The project is empty.');
  if (!isArchive(bytes)) throw new InputError('This is not a Searchlight project, or its start is damaged.');
  const entries = listArchive(bytes);
  // One that was unpacked and zipped again often has a folder round it.
  const [path, manifest] = [...entries].find(([name]) => name.split('/').at(-1) === MANIFEST) ?? [];
  if (!path || !manifest) {
    throw new InputError('This is a ZIP archive but not a Searchlight project: unpack it, and open the drawing in it.');
  }
  checkSizes(
    manifest.size,
    [...entries.values()].filter((entry) => entry !== manifest).map(({ size }) => size),
  );
  const unpacked = new Map<string, Uint8Array | undefined>();
  return unpackProject(parseManifest(decodeText(manifest.read())), (entry) => {
    if (!unpacked.has(entry)) unpacked.set(entry, entries.get(path.slice(0, -MANIFEST.length) + entry)?.read());
    return unpacked.get(entry);
  });
}

function parseManifest(text: string): unknown {
  checkJsonSize(`The project's ${MANIFEST}`, text, MOST_VALUES);
  return parseJson(text, (fault) => `The project is damaged: ${MANIFEST} in it is not valid JSON, as ${fault}.`);
}

function checkSizes(manifestBytes: number, fileBytes: number[]): void {
  checkMegabytes(`The project's ${MANIFEST}`, manifestBytes, MOST_MEGABYTES.manifest);
  const total = fileBytes.reduce((sum, size) => sum + size, manifestBytes);
  checkMegabytes('Unpacked, the project', total, MOST_MEGABYTES.unpacked);
}
