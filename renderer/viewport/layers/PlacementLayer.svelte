<!-- @component The devices while there is no proved plan, with what they cannot sweep and those that would mend it. -->
<script lang="ts">
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import type { DeviceSymbol } from '../facing.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';
  import { drawBody, drawFacing, markerRadius } from '../symbols.ts';

  const spaces = $derived(result.shortfall?.spaces ?? []);
  const proposed = $derived(
    (result.shortfall?.proposed ?? []).map(({ at, kind = 'sweep' }): DeviceSymbol => ({ kind, at, facing: null })),
  );
  const devices = $derived(placement.devices.filter(({ id }) => id !== placement.heldId));
  const given = $derived(devices.filter(({ isGiven }) => isGiven));
  const all = $derived([...proposed, ...devices]);

  function mark(pen: Pen, symbols: readonly DeviceSymbol[], grownBy: number): void {
    for (const symbol of symbols) drawBody(pen, symbol, markerRadius() + grownBy);
  }
</script>

<Figure ink="unseen" draw={(pen) => spaces.forEach(({ outline }) => pen.fill([outline]))} />
<Figure ink="doubt" draw={(pen) => spaces.forEach(({ outline }) => pen.outline(outline, 1.5))} />
<Figure ink="proposed" draw={(pen) => mark(pen, proposed, 4.5)} />
<Figure ink="rim" draw={(pen) => mark(pen, all, 1.5)} />
<Figure ink="darkDevice" draw={(pen) => mark(pen, devices, 0)} />
<Figure ink="darkDevice" opacity={0.6} draw={(pen) => devices.forEach((device) => drawFacing(pen, device))} />
<Figure ink="device" draw={(pen) => mark(pen, given, 0)} />
