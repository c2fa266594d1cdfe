import { InputError } from '../../support/errors.ts';
import { NO_DETAILS } from '../project.ts';

type Fields = Record<string, unknown>;
type Migration = (manifest: Fields) => Fields;

/** The one at index n turns a manifest of version n + 1 into one of version n + 2. */
const MIGRATIONS: readonly Migration[] = [toVersion2];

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

/** Version 1 knew only ideal mounts, which the new settings give by default. Its floors come by `withPlannedFloor`. */
function toVersion2({ storeys, ...project }: Fields): Fields {
  const upgrade = (storey: unknown): unknown => {
    if (!isFields(storey)) return storey;
    const { plan } = storey;
    const hasInputs = isFields(plan) && isFields(plan.madeFrom);
    const planned = hasInputs ? { ...plan, madeFrom: { catalogue: null, ...(plan.madeFrom as Fields) } } : plan;
    return { floor: null, equipmentRoom: null, ...storey, plan: planned };
  };
  return {
    catalogue: null,
    details: NO_DETAILS,
    ...project,
    storeys: Array.isArray(storeys) ? storeys.map(upgrade) : storeys,
  };
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
