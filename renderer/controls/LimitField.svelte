<!-- @component A number that may be left blank, for no limit. `scale` is the value that a typed 1 stands for. -->
<script lang="ts">
  let { label, scale = 1, value = $bindable() }: { label: string; scale?: number; value: number | null } = $props();
</script>

<label class="field">
  {label}
  <input
    type="number"
    step="any"
    placeholder="No limit"
    bind:value={
      () => (value === null ? null : Number((value / scale).toPrecision(6))),
      (typed) => (value = typeof typed === 'number' ? typed * scale : null)
    }
  />
</label>
