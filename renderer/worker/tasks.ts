import {
  faultOfPlan,
  guardsOnLayer,
  listPlans,
  readGuards,
  readProject,
  verify,
  writeProject,
  type Floor,
  type Progress,
  type SourceFile,
  type StoredFile,
} from '../../core/index.ts';
import { exportTasks } from './exporting.ts';
import { planningTasks } from './planning.ts';
import { startReader } from './reader/start.ts';
import { loadDrawing, survey } from './survey.ts';

/** All the work that could stall the window. A `Progress` argument is thinned out on its way in: see `entry.ts`. */
export const tasks = {
  survey,
  listPlans: (file: StoredFile, progress: Progress) => listPlans(file, startReader, progress),
  readGuards,
  guardsOnLayer: async (file: SourceFile, layer: string, floor: Floor, progress: Progress) =>
    guardsOnLayer(await loadDrawing(file, progress), layer, floor),
  ...planningTasks,
  verify,
  faultOfPlan,
  readProject,
  writeProject,
  ...exportTasks,
};
