import { transfer } from 'comlink';
import type { OpenedFile } from '../../bridge.d.ts';
import {
  boundingBox,
  NoPlanError,
  openInput,
  plan,
  serializeSchedule,
  timelineCsv,
  verify,
  type Box,
  type Floor,
  type PlanOptions,
  type Point,
  type Progress,
  type Schedule,
} from '../../core/index.ts';
import { lineworkOf, type Linework } from './linework.ts';

/** An opened file: its floor, and its drawing if it has one. */
export interface Storey {
  fileName: string;
  floor: Floor;
  bounds: Box;
  /** Subtracted from all that is drawn: 32-bit floats cannot hold survey coordinates. */
  origin: Point;
  /** Null for GeoJSON. */
  linework: Linework[] | null;
}

const WRITERS = { csv: timelineCsv, json: provedJson };
export type ExportFormat = keyof typeof WRITERS;

/** All the work that could stall the window. */
export const tasks = {
  open({ name, bytes }: OpenedFile, progress: Progress): Storey {
    const { drawing, floor } = openInput(bytes, name, {}, sparingly(progress));
    const bounds = boundingBox(floor.parts.flat(2));
    const origin: Point = [bounds.minX, bounds.minY];
    const linework = drawing && lineworkOf(drawing, floor.metresPerUnit, origin);
    const buffers = linework?.map(({ lines }) => lines.buffer) ?? [];
    return transfer({ fileName: name, floor, bounds, origin, linework }, buffers);
  },

  plan(floor: Floor, options: PlanOptions, progress: Progress): Schedule {
    return plan(floor, options, sparingly(progress));
  },

  write(schedule: Schedule, format: ExportFormat): Uint8Array {
    return new TextEncoder().encode(WRITERS[format](schedule));
  },
};

function provedJson(schedule: Schedule): string {
  const { cleared, problems } = verify(schedule);
  if (!cleared) throw new NoPlanError(`Not cleared, so nothing was exported. ${problems[0].message}`);
  return serializeSchedule(schedule);
}

/** Passes on whole percents only: each report is a message to the window. */
function sparingly(progress: Progress): Progress {
  let last = { phase: '', percent: 0 };
  return (phase, fraction) => {
    const percent = Math.floor(fraction * 100);
    if (phase === last.phase && percent === last.percent) return;
    last = { phase, percent };
    progress(phase, fraction);
  };
}
