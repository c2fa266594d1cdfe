<!-- @component A place typed in the project's unit: the keyboard's way to add or move a device. -->
<script lang="ts">
  import type { Point } from '../../../core/index.ts';
  import { lengthUnit } from '../../text/format.ts';

  let { at, action, onplace }: { at: Point; action: string; onplace: (at: Point) => void } = $props();
  const { symbol, metres } = $derived(lengthUnit());
  const shown = $derived(at.map((coordinate) => Number((coordinate / metres).toFixed(3))));

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const typed = new FormData(event.currentTarget).getAll('coordinate').map(Number);
    // What was not retyped keeps its full precision.
    const [x, y] = typed.map((value, axis) => (value === shown[axis] ? at[axis] : value * metres));
    onplace([x, y]);
  }
</script>

<form onsubmit={submit}>
  {#each ['X', 'Y'] as axis, index (axis)}
    <label>
      <span class="muted">{axis} ({symbol})</span>
      <input name="coordinate" type="number" step="any" required value={shown[index]} />
    </label>
  {/each}
  <button>{action}</button>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
    align-items: end;
    gap: 4px;
    font-size: 12px;
  }
  input {
    width: 100%;
    padding-inline: 6px 0;
  }
</style>
