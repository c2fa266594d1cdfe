import { distance, type Segment } from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { mending } from '../stores/document/mending.svelte.ts';
import { placement } from '../stores/plan/placement.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { tools } from '../stores/ui/tools.svelte.ts';
import { formatExtent, formatLength } from '../text/format.ts';
import { PickTool } from './pick-tool.svelte.ts';
import { snap, type Snap } from './snap.ts';
import type { Pointer, Tool } from './tool.ts';

/** The tape measure. It changes nothing in the project. */
class Tape {
  readonly tool: Tool = new PickTool({
    get hint(): string {
      return tape.span ? readingOf(tape.span) : 'Click two points. Shift keeps to 45°, and Alt turns snapping off.';
    },
    snap: snapToAnything,
    across: (span) => ({ lines: [span], hint: readingOf(span), commit: () => (this.span = span) }),
  });
  /** The last stretch that was measured. It lapses when the tape is put down, or the drawing's unit changes. */
  span: Segment | null = $derived.by(() => (void [tools.chosen, mending.metresPerUnit], null));
}

function readingOf([from, to]: Segment): string {
  const [across, up] = [0, 1].map((axis) => Math.abs(to[axis] - from[axis]));
  return `${formatLength(distance(from, to))} (${formatExtent(across, up)})`;
}

/** Devices pull first, then the floor's outline, then the drawing's lines. */
function snapToAnything(pointer: Pointer, placed: Parameters<typeof snap>[2]): Snap {
  const devices = steps.hasReached('Devices') ? placement.devices.map(({ at }): Segment => [at, at]) : [];
  const snaps = [devices, mending.boundary].map((lines) => snap(pointer, lines, placed));
  return snaps.find(({ to }) => to) ?? (doc.survey?.linework ? mending.snap(pointer, placed) : snaps[1]);
}

export const tape: Tape = new Tape();
