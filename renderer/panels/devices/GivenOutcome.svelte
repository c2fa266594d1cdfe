<!-- @component What became of the given devices, and what had to be added to them. -->
<script lang="ts">
  import { isIdle, type Device } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { toInstall } from '../../text/cost.ts';
  import { given } from '../../stores/plan/given.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';

  const MOST_NAMED = 12;

  let { devices }: { devices: Device[] } = $props();

  const facts = $derived.by(() => {
    const ids = new Set(given.guards.map(({ id }) => id));
    const groups = {
      'Never needed': devices.filter(isIdle),
      'Held still as beams': devices.filter(({ id, kind }) => kind === 'fixed' && ids.has(id)),
      'To install': given.added.length < ids.size ? toInstall(devices, project.options.strategy) : [],
    };
    const named = (group: Device[]): string | number =>
      group.length > MOST_NAMED ? group.length : group.map(({ id }) => id).join(', ');
    const filled = Object.entries(groups).filter(([, group]) => group.length > 0);
    return Object.fromEntries(filled.map(([name, group]) => [name, named(group)]));
  });
</script>

{#if Object.keys(facts).length > 0}<Facts {facts} />{/if}
