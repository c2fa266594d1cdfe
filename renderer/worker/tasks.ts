import {
  faultOfPlan,
  guardsOnLayer,
  provedJson,
  readDxf,
  readGuards,
  readProject,
  timelineCsv,
  verify,
  writeProject,
  type Floor,
  type Progress,
  type Schedule,
} from '../../core/index.ts';
import { planningTasks } from './planning.ts';
import { survey } from './survey.ts';

const WRITERS = { csv: timelineCsv, json: provedJson };
export type ExportFormat = keyof typeof WRITERS;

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
  write: (schedule: Schedule, format: ExportFormat) => new TextEncoder().encode(WRITERS[format](schedule)),
};
