import {
  distance,
  doorAt,
  edgesOf,
  interpolate,
  isInRegion,
  middleOf,
  type Door,
  type Point,
  type Segment,
} from '../../core/index.ts';
import { addEdits, removeEdits } from '../actions/floor-actions.ts';
import { formatCount, formatLength } from '../text/format.ts';
import { mending } from '../stores/document/mending.svelte.ts';
import type { Edit, EditKind } from './edits.ts';
import { gapAt, WIDEST_GAP } from './gap.ts';
import { footOn, linesThrough, nearest, nearestLine, rectangleOn } from './lines.ts';
import { PickTool, type Proposal } from './pick-tool.svelte.ts';
import { markInside, markOutside, marks, nameRoom } from './space-tools.ts';
import type { Pointer, Tool } from './tool.ts';
import { WallTool } from './wall-tool.svelte.ts';

/** Metres. */
const DOOR_WIDTH = 0.9;
const SHORTEST_FACE = 0.5;
const MOST_ERASED = 2000;

const { snap } = mending;

const wall = new WallTool({ snap, commit: (corners) => addEdits('Draw a wall', 'addedWalls', [corners]) });

const obstacle = new PickTool({
  hint: 'Drag a rectangle over a column, a cabinet or anything else that hides a person.',
  snap: (pointer) => snap(pointer, []),
  across(diagonal) {
    const ring = rectangleOn(diagonal);
    const [width, depth] = edgesOf(ring).map((side) => formatLength(distance(...side)));
    return {
      lines: edgesOf(ring),
      hint: `${width} × ${depth}`,
      commit: () => addEdits('Draw an obstacle', 'addedWalls', [[...ring, ring[0]]]),
    };
  },
});

const erase = new PickTool({
  hint: 'Click a line to erase it, or drag a rectangle round several.',
  at({ at, reach }) {
    const own = editNear(['addedWalls', 'openings', 'forbidden'], at, reach);
    if (own) return removal(own);
    const line = nearestLine([...mending.usedLines([at], reach), ...mending.doors.map(({ span }) => span)], at, reach);
    return line && { lines: [line], commit: () => addEdits('Erase a line', 'erased', [line]) };
  },
  across(diagonal) {
    const box = edgesOf(rectangleOn(diagonal));
    const lines = mending
      .usedLines(diagonal, 0)
      .filter((line) => line.every((end) => isInRegion(end, [...diagonal[0], ...diagonal[1]])));
    if (lines.length === 0) return { lines: box, hint: 'No line of a layer in use lies wholly in the rectangle.' };
    if (lines.length > MOST_ERASED)
      return { lines: box, hint: `That is over ${MOST_ERASED} lines: ignore their layer, or pick a smaller area.` };
    const hint = `Erase ${formatCount(lines.length, 'line')}`;
    return { lines: [...box, ...lines], hint, commit: () => addEdits(hint, 'erased', lines) };
  },
});

const cut = new PickTool({
  hint: 'Click a wall to cut a doorway in it, or drag along the wall from jamb to jamb.',
  snap,
  at({ at, reach }) {
    const faces = [...mending.boundary, ...mending.walls([at], reach)];
    const face = nearestLine(
      faces.filter((line) => distance(...line) >= SHORTEST_FACE),
      at,
      reach,
    );
    if (!face) return null;
    const half = Math.min(0.5, DOOR_WIDTH / 2 / distance(...face));
    const middle = Math.max(half, Math.min(distance(face[0], footOn(face, at)) / distance(...face), 1 - half));
    return stretch('Cut an opening', 'openings', [
      interpolate(...face, middle - half),
      interpolate(...face, middle + half),
    ]);
  },
  across: (span) => stretch('Cut an opening', 'openings', span),
});

const close = new PickTool({
  hint: 'Click in a gap to wall it up, or drag from one side of it to the other.',
  snap,
  at({ at, reach }) {
    const own = editNear(['openings'], at, reach);
    if (own) return removal(own);
    // A door's symbol would cut a new wall open again.
    const door = doorNear(at, reach);
    if (door && !door.entrance && !door.secured) return securing(door);
    const gap = gapAt(at, mending.walls([at], WIDEST_GAP));
    return gap && stretch('Close an opening', 'addedWalls', gap);
  },
  across: (span) => stretch('Close an opening', 'addedWalls', span),
});

const secure = new PickTool({
  hint: 'Click a door to mark it as secured (locked or alarmed), or as open again.',
  at({ at, reach }) {
    const door = doorNear(at, 2 * reach);
    if (!door) return null;
    if (door.entrance) return { lines: [door.span], hint: 'An entrance is always taken as secured.' };
    if (!door.secured) return securing(door);
    const own = marks('securedDoors', (mark) => doorAt(mark, mending.doors) === door);
    return { lines: [door.span], hint: 'Mark this door as open', commit: () => removeEdits('Open a door', own) };
  },
});

const forbid = new PickTool({
  hint: 'Click a wall on which nothing may be mounted, or drag along a stretch of it.',
  snap: ({ at, reach }: Pointer) => {
    const face = nearestLine(mending.boundary, at, 2 * reach);
    return face ? { at: footOn(face, at), to: 'line' } : { at, to: null };
  },
  at({ at, reach }) {
    const own = editNear(['forbidden'], at, reach);
    if (own) return removal(own);
    const face = nearestLine(mending.boundary, at, reach);
    return face && stretch('Forbid mounting', 'forbidden', face);
  },
  across: (span) => stretch('Forbid mounting', 'forbidden', span),
});

export interface NamedTool {
  name: string;
  /** The key that picks it up. */
  key: string;
  tool: Tool;
}

export const FLOOR_TOOLS = {
  wall: { name: 'Draw wall', key: 'W', tool: wall },
  obstacle: { name: 'Obstacle', key: 'B', tool: obstacle },
  erase: { name: 'Erase line', key: 'E', tool: erase },
  cut: { name: 'Cut opening', key: 'O', tool: cut },
  close: { name: 'Close opening', key: 'C', tool: close },
  secure: { name: 'Secure door', key: 'D', tool: secure },
  inside: { name: 'Is floor', key: 'F', tool: markInside },
  outside: { name: 'Not floor', key: 'X', tool: markOutside },
  forbid: { name: 'No mounting', key: 'M', tool: forbid },
  name: { name: 'Name room', key: 'N', tool: nameRoom },
} satisfies Record<string, NamedTool>;

function stretch(label: string, kind: EditKind, span: Segment): Proposal {
  const hint = `${label}: ${formatLength(distance(...span))}`;
  return { lines: [span], hint, commit: () => addEdits(label, kind, [span]) };
}

function securing({ span }: Door): Proposal {
  const commit = (): void => addEdits('Secure a door', 'securedDoors', [[middleOf(span)]]);
  return { lines: [span], hint: 'Mark this door as secured', commit };
}

function removal(edit: Edit): Proposal {
  const hint = `Remove your edit: ${edit.name}`;
  return { lines: linesThrough(edit.points), hint, commit: () => removeEdits('Remove an edit', [edit]) };
}

function editNear(kinds: EditKind[], at: Point, reach: number): Edit | undefined {
  return mending.edits.findLast(
    ({ kind, points }) => kinds.includes(kind) && nearestLine(linesThrough(points), at, reach),
  );
}

function doorNear(at: Point, reach: number): Door | null {
  return nearest(mending.doors, ({ span }) => distance(footOn(span, at), at), reach);
}
