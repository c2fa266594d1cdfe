<!-- @component A number that may be left blank, for no limit. `scale` is the value that a typed 1 stands for. -->
<script lang="ts">
  import { fieldValue } from '../text/format.ts';

  interface Props {
    label: string;
    scale?: number;
    /** What a blank field means. */
    blank?: string;
    value: number | null;
  }
  let { label, scale = 1, blank = 'No limit', value = $bindable() }: Props = $props();
</script>

<label class="field">
  {label}
  <input
    type="number"
    step="any"
    placeholder={blank}
    bind:value={
      () => (value === null ? null : fieldValue(value, scale)),
      (typed) => (value = typeof typed === 'number' ? typed * scale : null)
    }
  />
</label>
