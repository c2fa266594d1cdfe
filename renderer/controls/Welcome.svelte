<script lang="ts">
  import { chooseFile } from '../actions.ts';
  import Samples from './Samples.svelte';
</script>

<section class="floating stack">
  <h2>Start with a floor plan</h2>
  <p class="muted">
    Searchlight finds the floor, places rotating sensors on its walls and proves that no intruder can evade their sweep.
  </p>
  <div class="drop stack">
    <button class="primary" onclick={chooseFile}>Open a DXF or GeoJSON file…</button>
    <p class="muted">or drop one anywhere in this window</p>
  </div>
  <Samples />
  <p class="muted">Your drawing never leaves this machine.</p>
</section>

<style>
  section {
    place-self: center;
    gap: 14px;
    width: min(460px, 90%);
    padding: 28px;
    text-align: center;
  }
  .drop {
    padding: 28px 48px;
    border: 1px dashed var(--muted);
    border-radius: 6px;
  }
</style>
