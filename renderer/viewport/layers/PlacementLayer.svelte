<!-- @component The devices while there is no proved plan, with what they cannot sweep and those that would mend it. -->
<script lang="ts">
  import type { Guard } from '../../../core/index.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import Figure from '../Figure.svelte';
  import { markerRadius } from '../marker.ts';
  import type { Pen } from '../pen.ts';
  import LabelsLayer from './LabelsLayer.svelte';

  const { spaces, proposed } = $derived(result.shortfall ?? { spaces: [], proposed: [] });
  const devices = $derived(placement.devices.filter(({ id }) => id !== placement.heldId));
  const given = $derived(devices.filter(({ isGiven }) => isGiven));
  const all = $derived([...proposed, ...devices]);

  function mark(pen: Pen, guards: readonly Guard[], grownBy: number): void {
    for (const { at } of guards) pen.marker('disc', at, markerRadius() + grownBy);
  }
</script>

<Figure ink="unseen" draw={(pen) => spaces.forEach(({ outline }) => pen.fill([outline]))} />
<Figure ink="doubt" draw={(pen) => spaces.forEach(({ outline }) => pen.outline(outline, 1.5))} />
<Figure ink="proposed" draw={(pen) => mark(pen, proposed, 4.5)} />
<Figure ink="rim" draw={(pen) => mark(pen, all, 1.5)} />
<Figure ink="darkDevice" draw={(pen) => mark(pen, devices, 0)} />
<Figure ink="device" draw={(pen) => mark(pen, given, 0)} />
<LabelsLayer labels={all.map(({ id, at }) => ({ text: id, at }))} />
