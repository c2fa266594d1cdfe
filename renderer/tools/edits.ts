import type { FloorOptions, Point, Segment } from '../../core/index.ts';

const NAMES = {
  addedWalls: 'Wall',
  erased: 'Erased line',
  openings: 'Opening',
  inside: 'Marked as floor',
  outside: 'Marked as not floor',
  securedDoors: 'Secured door',
  forbidden: 'No mounting',
} as const;
export type EditKind = keyof typeof NAMES;

/** One of the places in a storey's options. */
export interface Edit {
  kind: EditKind;
  name: string;
  /** Its rank among those of its kind. */
  index: number;
  /** In metres. */
  points: Point[];
}

/** By kind. */
export function listEdits(options: FloorOptions, metresPerUnit: number): Edit[] {
  return (Object.keys(NAMES) as EditKind[]).flatMap((kind) =>
    (options[kind] ?? []).map((place, index) => {
      const points = isPoint(place) ? [place] : place;
      return { kind, name: NAMES[kind], index, points: points.map((point) => scaled(point, metresPerUnit)) };
    }),
  );
}

export function withoutEdits(options: FloorOptions, edits: readonly Edit[]): FloorOptions {
  const rest = [...new Set(edits.map(({ kind }) => kind))].map((kind) => {
    const gone = new Set(edits.filter((edit) => edit.kind === kind).map(({ index }) => index));
    return [kind, options[kind]?.filter((_, index) => !gone.has(index))] as const;
  });
  return { ...options, ...Object.fromEntries(rest) };
}

/** `places` are in metres, each a list of points: one for a mark, two for a stretch. */
export function withEdits(
  options: FloorOptions,
  kind: EditKind,
  places: readonly (readonly Point[])[],
  metresPerUnit: number,
): FloorOptions {
  const added = places
    .map((points) => points.map((point) => scaled(point, 1 / metresPerUnit)))
    .map((points) => (points.length === 1 ? points[0] : points));
  return { ...options, [kind]: [...(options[kind] ?? []), ...added] };
}

export function scaled([x, y]: Point, factor: number): Point {
  return [x * factor, y * factor];
}

function isPoint(place: Point | Segment | Point[]): place is Point {
  return typeof place[0] === 'number';
}
