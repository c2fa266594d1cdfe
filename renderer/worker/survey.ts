import {
  boundingBox,
  floorOfSource,
  InputError,
  readingOf,
  loadSource,
  type PrintedPage,
  type Box,
  type Drawing,
  type Floor,
  type FloorOptions,
  type Point,
  type Progress,
  type Reading,
  type Source,
  type SourceFile,
} from '../../core/index.ts';
import { lineworkOf, type Linework } from './linework.ts';
import { startReader } from './reader/start.ts';

/** Metres. The origin keeps to a grid, so that an edit seldom moves it. */
const ORIGIN_GRID = 1000;
const BLANK_SHEET: Box = { minX: 0, minY: 0, maxX: 30, maxY: 20 };

/** What a storey's source and edits come to. */
export interface Survey extends Reading {
  kind: Source['kind'];
  floor: Floor | null;
  /** Why there is no floor. */
  error: string | null;
  /** Of the floor, or else of the drawing. */
  bounds: Box;
  /** Subtracted from all that is drawn: 32-bit floats cannot hold survey coordinates. */
  origin: Point;
  /** Null for GeoJSON. It is the same object from one survey to the next unless the file, unit or origin changed. */
  linework: Linework[] | null;
  /** The layers with points or blocks, which may stand for devices. */
  markedLayers: string[];
  /** Only a PDF has it. */
  page?: PrintedPage;
}

export interface SurveyRequest {
  file: SourceFile | null;
  /** The same for the same file, so that a worker that is kept reads it once. */
  fileKey: number;
  edits: FloorOptions;
}

let last: { fileKey: number; source: Source } | null = null;

/** Throws if the file cannot be read. A drawing that reads but has no floor is a survey with an error. */
export async function survey({ file, fileKey, edits }: SurveyRequest, progress: Progress): Promise<Survey> {
  if (last?.fileKey !== fileKey) last = { fileKey, source: await loadSource(file, startReader, progress) };
  const { source } = last;
  const { kind, drawing } = source;
  const { floor, error } = floorOrError(source, edits, progress);
  const { metresPerUnit, unitReason, layers } = floor ?? readingOf(source, edits);
  const bounds = floor ? boundingBox(floor.parts.flat(2)) : boundsOf(drawing, metresPerUnit);
  const onGrid = (metres: number): number => Math.round(metres / ORIGIN_GRID) * ORIGIN_GRID;
  const origin: Point = [onGrid(bounds.minX), onGrid(bounds.minY)];
  const linework = drawing && lineworkOf(drawing, metresPerUnit, origin);
  const markedLayers = drawing ? markedLayersOf(drawing) : [];
  const page = drawing?.page;
  return { kind, floor, error, metresPerUnit, unitReason, layers, bounds, origin, linework, markedLayers, page };
}

/** For work in a worker of its own that needs the drawing again. */
export async function loadDrawing(file: SourceFile, progress: Progress): Promise<Drawing> {
  const { drawing } = await loadSource(file, startReader, progress);
  if (!drawing) throw new InputError(`${file.name} is a floor, not a drawing.`);
  return drawing;
}

function floorOrError(source: Source, edits: FloorOptions, progress: Progress): Pick<Survey, 'floor' | 'error'> {
  if (source.drawing?.page?.isPicture === false && edits.metresPerUnit === undefined) {
    return { floor: null, error: 'The page has no scale yet: set it in the Drawing step.' };
  }
  try {
    return { floor: floorOfSource(source, edits, progress), error: null };
  } catch (error) {
    if (error instanceof InputError) return { floor: null, error: error.message };
    throw error;
  }
}

function boundsOf(drawing: Drawing | null, metresPerUnit: number): Box {
  const points = drawing?.layers.flatMap(({ curves }) => curves.flatMap((curve) => curve.points)) ?? [];
  const box = boundingBox(points.map(([x, y]): Point => [x * metresPerUnit, y * metresPerUnit]));
  return box.maxX > box.minX || box.maxY > box.minY ? box : BLANK_SHEET;
}

function markedLayersOf({ layers, inserts }: Drawing): string[] {
  const withPoints = layers.filter(({ points }) => points.length > 0).map(({ name }) => name);
  return [...new Set([...withPoints, ...inserts.map(({ layer }) => layer)])].sort();
}
