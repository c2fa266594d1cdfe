<!-- @component The view from the device in hand, the pins, and the floor that no device sees. -->
<script lang="ts">
  import type { Point } from '../../../core/index.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import Figure from '../Figure.svelte';
  import { markerRadius } from '../symbols.ts';
  import type { Pen } from '../pen.ts';

  /** More views than this would stall the window. Planning still finds what they miss. */
  const MOST_VIEWS = 1000;

  let { marksUnseen }: { marksUnseen: boolean } = $props();

  const resting = $derived(placement.devices.filter(({ id }) => id !== placement.heldId));
  const inHand = $derived((placement.held ?? placement.selected)?.at);
  const hasDevices = $derived(resting.length > 0 || placement.held !== null);

  /** The planner aims a device again once it has been moved, so all round it is shown meanwhile. */
  const held = $derived.by(() => {
    if (!placement.held) return null;
    const { kind = 'sweep', name: model } = placement.itemToAdd ?? {};
    const device = placement.devices.find(({ id }) => id === placement.heldId) ?? { kind, model };
    return { ...device, at: placement.held.at, facing: null };
  });

  function fillView(pen: Pen, device: Parameters<typeof placement.reachOf>[0] | null): void {
    for (const piece of device ? placement.reachOf(device) : []) pen.fill([piece]);
  }

  function mark(pen: Pen, at: Point | undefined, grownBy: number): void {
    if (at) pen.marker('disc', at, markerRadius() + grownBy);
  }
</script>

<!-- The whole floor is put in shadow, and each view is painted over it. -->
{#if marksUnseen && hasDevices && resting.length <= MOST_VIEWS}
  <Figure ink="shadow" draw={(pen) => doc.floor?.parts.forEach((part) => pen.fill(part))} />
  <Figure ink="seen" draw={(pen) => resting.forEach((device) => fillView(pen, device))} />
  <Figure ink="seen" draw={(pen) => fillView(pen, held)} />
{/if}
{#if held || !result.current}
  <Figure ink="selection" opacity={0.16} draw={(pen) => fillView(pen, held ?? placement.selected)} />
{/if}
{#if !project.usesGiven}
  <Figure ink="pin" draw={(pen) => resting.forEach(({ at, isGiven }) => isGiven && mark(pen, at, 3.5))} />
{/if}
<Figure ink="highlight" draw={(pen) => mark(pen, inHand, 6)} />
<Figure ink="rim" draw={(pen) => mark(pen, placement.held?.at, 1.5)} />
<Figure ink="device" draw={(pen) => mark(pen, placement.held?.at, 0)} />
