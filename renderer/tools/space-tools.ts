import { contains, distance, edgesOf, totalArea, type Point, type Polygon } from '../../core/index.ts';
import { addEdits } from '../actions/floor-actions.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { mending } from '../stores/document/mending.svelte.ts';
import { formatArea } from '../text/format.ts';
import type { Edit } from './edits.ts';
import { drawnNear, footOn, nearest } from './lines.ts';
import { PickTool, type Proposal } from './pick-tool.svelte.ts';
import type { Pointer } from './tool.ts';

/** Metres. */
const SAME_SPOT = 0.5;
/** The share of the usual reach within which a line is picked, so that a furnished room can still be hit. */
const LINE_REACH = 0.3;

export const markInside = new PickTool({ hint: 'Click in a space that should be swept.', at: ({ at }) => takeIn(at) });

export const markOutside = new PickTool({
  hint: 'Click in a courtyard, a terrace or a shaft to leave it out.',
  at: ({ at }) => leaveOut(at),
});

export const nameRoom = new PickTool({
  hint: 'Click a room to name it.',
  at({ at }) {
    const rank = mending.rooms.findIndex(({ outline }) => contains(outline, at));
    if (rank < 0) return null;
    return { lines: mending.rooms[rank].outline.flatMap(edgesOf), commit: () => (mending.naming = { rank }) };
  },
});

/** Acts while no tool is in hand: a space lights up and a click reverses it, and a line offers its layer's role. */
export const reverse = new PickTool({
  hint: "Click a space to make it floor or not, or a line to change its layer's role.",
  at: (pointer) => pickLine(pointer) ?? leaveOut(pointer.at) ?? (leftOutAt(pointer.at) ? takeIn(pointer.at) : null),
});

function pickLine({ at, reach }: Pointer): Proposal | null {
  const { survey } = doc;
  if (!survey) return null;
  const near = survey.layers.flatMap((layer) =>
    drawnNear(survey, [layer], [at], reach).map((line) => ({ layer, line })),
  );
  const hit = nearest(near, ({ line }) => distance(footOn(line, at), at), LINE_REACH * reach);
  if (!hit) return null;
  const { name } = hit.layer;
  return { lines: [hit.line], hint: `Change the role of layer "${name}"`, commit: () => (mending.pickedLayer = name) };
}

function leaveOut(at: Point): Proposal | null {
  const outline = mending.rooms.find((room) => contains(room.outline, at))?.outline;
  if (!outline) return null;
  const contrary = marks('inside', (mark) => contains(outline, mark));
  return {
    lines: outline.flatMap(edgesOf),
    hint: `Leave out this space of ${formatArea(totalArea([outline]))}`,
    commit: () => addEdits('Mark as not floor', 'outside', [[at]], contrary),
  };
}

function takeIn(at: Point): Proposal {
  const outline = leftOutAt(at);
  const contrary = marks('outside', (mark) => (outline ? contains(outline, mark) : distance(mark, at) < SAME_SPOT));
  const commit = (): void => addEdits('Mark as floor', 'inside', [[at]], contrary);
  if (!outline) return { commit };
  return { lines: outline.flatMap(edgesOf), hint: `Sweep this space of ${formatArea(totalArea([outline]))}`, commit };
}

function leftOutAt(at: Point): Polygon | undefined {
  return doc.survey?.floor?.leftOut?.find((outline) => contains(outline, at));
}

export function marks(kind: Edit['kind'], test: (mark: Point) => boolean): Edit[] {
  return mending.edits.filter((edit) => edit.kind === kind && test(edit.points[0]));
}
