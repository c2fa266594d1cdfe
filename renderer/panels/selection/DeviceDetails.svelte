<script lang="ts">
  import Facts from '../../controls/Facts.svelte';
  import type { DeviceFacts } from '../../stores/plan/device-facts.svelte.ts';
  import { formatMoney } from '../../text/cost.ts';
  import { formatBearing, formatLength } from '../../text/format.ts';
  import { KIND_NAMES } from '../../text/names.ts';

  let { facts }: { facts: DeviceFacts } = $props();
  const { device, planned, room, height, price } = $derived(facts);
  const place = $derived(planned?.mounting?.place ?? room);
  const near = $derived(planned && planned.kind !== 'contact' ? planned.near : 0);

  /** Bearings run clockwise, so the greater angle comes first. */
  const looks = $derived.by(() => {
    if (!device.facing || device.kind === 'contact') return null;
    const [from, to] = device.facing;
    if (to - from >= 360) return 'All round';
    return to === from ? formatBearing(to) : `${formatBearing(to)} to ${formatBearing(from)}`;
  });
</script>

<Facts
  facts={{
    Kind: KIND_NAMES[device.kind].one,
    ...(place && { Place: place }),
    ...(height !== undefined && { Height: formatLength(height) }),
    ...(looks && { Looks: looks }),
    ...(near && { 'Blind within': formatLength(near) }),
    ...(price !== undefined && { Price: formatMoney(price) }),
  }}
/>
