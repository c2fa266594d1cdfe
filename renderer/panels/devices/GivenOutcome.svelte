<!-- @component What became of the given devices, and what had to be added to them. -->
<script lang="ts">
  import { isIdle, type Device } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { toInstall } from '../../text/cost.ts';
  import { formatIds } from '../../text/format.ts';
  import { given } from '../../stores/plan/given.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';

  let { devices }: { devices: Device[] } = $props();

  const facts = $derived.by(() => {
    const rotating = new Set(given.guards.filter(({ kind = 'sweep' }) => kind === 'sweep').map(({ id }) => id));
    const groups = {
      'Never needed': devices.filter(isIdle),
      'Held still as beams': devices.filter(({ id, kind }) => kind === 'fixed' && rotating.has(id)),
      'To install': given.added.length < given.guards.length ? toInstall(devices, project.options.strategy) : [],
    };
    const filled = Object.entries(groups).filter(([, group]) => group.length > 0);
    return Object.fromEntries(filled.map(([name, group]) => [name, formatIds(group)]));
  });
</script>

{#if Object.keys(facts).length > 0}<Facts {facts} />{/if}
