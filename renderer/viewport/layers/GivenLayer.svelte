<!-- @component The given devices before there is a plan, with what they cannot see and the devices that would mend it. -->
<script lang="ts">
  import type { Guard } from '../../../core/index.ts';
  import { given } from '../../stores/given.svelte.ts';
  import { result } from '../../stores/result.svelte.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';
  import LabelsLayer from './LabelsLayer.svelte';

  const { spaces, proposed } = $derived(result.shortfall ?? { spaces: [], proposed: [] });
  const all = $derived([...proposed, ...given.guards]);

  function mark(pen: Pen, guards: readonly Guard[], radius: number): void {
    for (const { at } of guards) pen.marker('disc', at, radius);
  }
</script>

<Figure ink="unseen" draw={(pen) => spaces.forEach(({ outline }) => pen.fill([outline]))} />
<Figure ink="doubt" draw={(pen) => spaces.forEach(({ outline }) => pen.outline(outline, 1.5))} />
<Figure ink="proposed" draw={(pen) => mark(pen, proposed, 9.5)} />
<Figure ink="rim" draw={(pen) => mark(pen, all, 6.5)} />
<Figure ink="device" draw={(pen) => mark(pen, given.guards, 5)} />
<LabelsLayer labels={all.map(({ id, at }) => ({ text: id, at }))} />
