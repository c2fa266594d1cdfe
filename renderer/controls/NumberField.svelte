<script lang="ts">
  let { label, value = $bindable() }: { label: string; value: number } = $props();
</script>

<!-- A field left blank keeps its last number, and shows it again on leaving. The planner judges the range. -->
<label class="field">
  {label}
  <input
    type="number"
    step="any"
    required
    {value}
    oninput={({ currentTarget: { valueAsNumber } }) => {
      if (Number.isFinite(valueAsNumber)) value = valueAsNumber;
    }}
    onblur={({ currentTarget }) => (currentTarget.valueAsNumber = value)}
  />
</label>
