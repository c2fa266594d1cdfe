import {
  guardsOnLayer,
  provedJson,
  readDxf,
  readGuards,
  timelineCsv,
  verify,
  type Floor,
  type Progress,
  type Schedule,
} from '../../core/index.ts';
import { answer } from './planning.ts';
import { survey } from './survey.ts';

const WRITERS = { csv: timelineCsv, json: provedJson };
export type ExportFormat = keyof typeof WRITERS;

/** All the work that could stall the window. A `Progress` argument is thinned out on its way in: see `entry.ts`. */
export const tasks = {
  survey,
  readGuards,
  guardsOnLayer: (bytes: Uint8Array, layer: string, floor: Floor, progress: Progress) =>
    guardsOnLayer(readDxf(bytes, progress), layer, floor),
  plan: answer,
  verify,
  write: (schedule: Schedule, format: ExportFormat) => new TextEncoder().encode(WRITERS[format](schedule)),
};
