import { distance, edgesOf } from '../../core/index.ts';
import { pickRegion } from '../actions/floor-actions.ts';
import { formatLength } from '../text/format.ts';
import { mending } from '../stores/document/mending.svelte.ts';
import { tools } from '../stores/ui/tools.svelte.ts';
import { scaled } from './edits.ts';
import { rectangleOn } from './lines.ts';
import { PickTool } from './pick-tool.svelte.ts';

export const calibrate = new PickTool({
  hint: 'Click the two ends of something whose length you know.',
  snap: mending.snap,
  across: (span) => ({
    lines: [span],
    hint: `${formatLength(distance(...span))} at the present scale`,
    commit(): void {
      mending.ruler = [scaled(span[0], 1 / mending.metresPerUnit), scaled(span[1], 1 / mending.metresPerUnit)];
      tools.choose(null);
    },
  }),
});

export const crop = new PickTool({
  hint: 'Drag a rectangle round the plan, with all its outer walls inside.',
  across(diagonal) {
    const [from, to] = diagonal.map((corner) => scaled(corner, 1 / mending.metresPerUnit));
    const lines = edgesOf(rectangleOn(diagonal));
    if (from[0] === to[0] || from[1] === to[1]) return { lines };
    return {
      lines,
      commit(): void {
        pickRegion([...from, ...to]);
        tools.choose(null);
      },
    };
  },
});
