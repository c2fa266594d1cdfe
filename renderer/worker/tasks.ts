import { transfer } from 'comlink';
import type { OpenedFile } from '../../bridge.d.ts';
import {
  boundingBox,
  guardsOnLayer,
  openInput,
  provedJson,
  readDxf,
  readGuards,
  timelineCsv,
  type Box,
  type Drawing,
  type Floor,
  type GivenGuards,
  type Point,
  type Progress,
  type Schedule,
} from '../../core/index.ts';
import { lineworkOf, type Linework } from './linework.ts';
import { answer, type Answer, type Request } from './planning.ts';

/** An opened file: its floor, and its drawing if it has one. */
export interface Storey {
  fileName: string;
  /** Kept, so that a later worker can read the drawing again. */
  bytes: Uint8Array;
  floor: Floor;
  bounds: Box;
  /** Subtracted from all that is drawn: 32-bit floats cannot hold survey coordinates. */
  origin: Point;
  /** Null for GeoJSON. */
  linework: Linework[] | null;
  /** The layers with points or blocks, which may stand for devices. */
  markedLayers: string[];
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
    const markedLayers = drawing ? markedLayersOf(drawing) : [];
    return transfer({ fileName: name, bytes, floor, bounds, origin, linework, markedLayers }, buffers);
  },

  readGuards,

  guardsOnLayer(bytes: Uint8Array, layer: string, floor: Floor, progress: Progress): GivenGuards {
    return guardsOnLayer(readDxf(bytes, sparingly(progress)), layer, floor);
  },

  plan(floor: Floor, request: Request, progress: Progress): Answer {
    return answer(floor, request, sparingly(progress));
  },

  write(schedule: Schedule, format: ExportFormat): Uint8Array {
    return new TextEncoder().encode(WRITERS[format](schedule));
  },
};

function markedLayersOf({ layers, inserts }: Drawing): string[] {
  const withPoints = layers.filter(({ points }) => points.length > 0).map(({ name }) => name);
  return [...new Set([...withPoints, ...inserts.map(({ layer }) => layer)])].sort();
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
