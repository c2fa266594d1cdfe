import { InputError } from '../support/errors.ts';

type Fields = Record<string, unknown>;
type Migration = (manifest: Fields) => Fields;

/** The one at index n turns a manifest of version n + 1 into one of version n + 2. */
const MIGRATIONS: readonly Migration[] = [];

/** Brings a manifest up to the latest version. It is not yet validated: a migration must expect any shape. */
export function migrate(manifest: Fields & { version: number }, migrations = MIGRATIONS): Fields {
  const { version } = manifest;
  const latest = migrations.length + 1;
  if (version > latest) {
    throw new InputError(
      `This project has format version ${version}, and this Searchlight reads up to version ${latest}: open it with a newer Searchlight.`,
    );
  }
  return { ...migrations.slice(version - 1).reduce<Fields>((older, step) => step(older), manifest), version: latest };
}
