<!-- @component A length that is kept in metres, and shown and typed in the project's unit. -->
<script lang="ts">
  import { lengthUnit } from '../text/format.ts';
  import NumberField from './NumberField.svelte';

  /** `per` makes it a rate: `per="s"` reads m/s or ft/s. */
  let { label, per, value = $bindable() }: { label: string; per?: string; value: number } = $props();
  const { symbol, metres } = $derived(lengthUnit());
</script>

<NumberField
  label="{label} ({per ? `${symbol}/${per}` : symbol})"
  bind:value={() => Number((value / metres).toPrecision(6)), (typed) => (value = typed * metres)}
/>
