<script lang="ts">
  import { open } from '../actions/project-actions.ts';
  import { readSample, SAMPLES } from '../files/samples.ts';
</script>

<div>
  {#each SAMPLES as sample (sample.name)}
    <button onclick={() => open(readSample(sample))}>{sample.title} sample</button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 8px;
  }
  button {
    flex: 1;
  }
</style>
