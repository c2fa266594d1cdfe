<!-- @component A length that is kept in metres, and shown and typed in the project's unit. -->
<script lang="ts">
  import { fieldValue, lengthUnit } from '../text/format.ts';
  import NumberField from './NumberField.svelte';

  interface Props {
    label: string;
    /** Makes it a rate: `per="s"` reads m/s or ft/s. */
    per?: string;
    /** In inches, where the project is in feet. */
    fine?: boolean;
    value: number;
  }
  let { label, per, fine = false, value = $bindable() }: Props = $props();
  const { symbol, metres } = $derived(lengthUnit(fine));
</script>

<NumberField
  label="{label} ({per ? `${symbol}/${per}` : symbol})"
  bind:value={() => fieldValue(value, metres), (typed) => (value = typed * metres)}
/>
