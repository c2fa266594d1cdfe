import {
  faultOfPlan,
  guardsOnLayer,
  readDxf,
  readGuards,
  readProject,
  verify,
  writeProject,
  type Floor,
  type Progress,
} from '../../core/index.ts';
import { exportTasks } from './exporting.ts';
import { planningTasks } from './planning.ts';
import { survey } from './survey.ts';

/** All the work that could stall the window. A `Progress` argument is thinned out on its way in: see `entry.ts`. */
export const tasks = {
  survey,
  readGuards,
  guardsOnLayer: (bytes: Uint8Array, layer: string, floor: Floor, progress: Progress) =>
    guardsOnLayer(readDxf(bytes, progress), layer, floor),
  ...planningTasks,
  verify,
  faultOfPlan,
  readProject,
  writeProject,
  ...exportTasks,
};
