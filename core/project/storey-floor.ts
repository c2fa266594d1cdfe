import { annotateFloor, type Floor } from '../floor/index.ts';
import { InputError } from '../support/errors.ts';
import { silently, type Progress } from '../support/progress.ts';
import { floorOfSource, type Source } from './input.ts';
import { completeFloor, keptFloorOf, type FloorInputs } from './stored-floor.ts';

/** The floor that a storey stands on: the one that is stored with it, while that holds, or else the one found now. */
export function floorOfStorey(storey: FloorInputs, source: Source, progress: Progress = silently): Floor {
  const find = (): Floor => floorOfSource(source, storey.edits, progress);
  const kept = keptFloorOf(storey);
  if (!kept) return annotateFloor(find(), storey.edits);
  return annotateFloor(kept.isIncomplete ? completeFloor(kept, floorOrNull(find)) : kept, storey.edits);
}

function floorOrNull(find: () => Floor): Floor | null {
  try {
    return find();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
