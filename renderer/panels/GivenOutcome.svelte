<!-- @component What became of the given devices, and what had to be added to them. -->
<script lang="ts">
  import { isIdle, type Device } from '../../core/index.ts';
  import Facts from '../controls/Facts.svelte';
  import { given } from '../stores/given.svelte.ts';

  let { devices }: { devices: Device[] } = $props();

  const facts = $derived.by(() => {
    const installed = new Set(given.guards.map(({ id }) => id).filter((id) => !given.added.includes(id)));
    const groups = {
      'Never needed': devices.filter(isIdle),
      'Held still as beams': devices.filter(({ id, kind }) => kind === 'fixed' && installed.has(id)),
      'To install': devices.filter((device) => !installed.has(device.id) && !isIdle(device)),
    };
    const filled = Object.entries(groups).filter(([, group]) => group.length > 0);
    return Object.fromEntries(filled.map(([name, group]) => [name, group.map(({ id }) => id).join(', ')]));
  });
</script>

<Facts {facts} />
