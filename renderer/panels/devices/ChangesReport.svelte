<script lang="ts">
  import Facts from '../../controls/Facts.svelte';
  import type { Changes } from '../../stores/plan/changes.ts';
  import { formatCount, formatIds } from '../../text/format.ts';

  let { changes }: { changes: Changes } = $props();
  const groups = $derived(
    Object.entries({
      Added: changes.added,
      Removed: changes.removed,
      Moved: changes.moved.map(({ device }) => device),
      'New model or aim': changes.altered,
    }).filter(([, devices]) => devices.length > 0),
  );
</script>

<section class="stack" aria-label="What changed">
  <h3>What changed</h3>
  <Facts
    facts={{
      ...Object.fromEntries(groups.map(([name, devices]) => [name, formatIds(devices)])),
      'As before': formatCount(changes.kept, 'device'),
    }}
  />
</section>

<style>
  section {
    gap: 4px;
  }
</style>
