<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { LayerRoles } from '../../../core/index.ts';
  import { guessLayerRoles } from '../../actions/floor-actions.ts';
  import RoleSwitches from '../../controls/RoleSwitches.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';

  const FILTER_FROM = 12;

  let { layers }: { layers: LayerRoles[] } = $props();
  let filter = $state('');
  const chosen = $derived(new Map(Object.entries(doc.storey.edits.layerRoles ?? {})));
  const names = $derived(JSON.stringify(layers.map(({ name }) => name)));
  /** Those in use come first, but a row does not move from under the pointer when its role changes. */
  const leading = $derived.by(() => {
    void names;
    return untrack(() => layers.filter(({ roles }) => roles.length > 0).map(({ name }) => name));
  });
  const listed = $derived(
    layers
      .filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()))
      .toSorted((a, b) => Number(leading.includes(b.name)) - Number(leading.includes(a.name))),
  );

  onDestroy(() => (view.litLayer = null));
</script>

<section class="stack">
  <h3>Layers</h3>
  <p class="muted">Walls and glass stop beams and intruders. A layer with no role is ignored.</p>
  {#if layers.length >= FILTER_FROM || filter}
    <input type="search" aria-label="Find a layer" placeholder="Find a layer" bind:value={filter} />
  {/if}
  <ul>
    {#each listed as { name, roles: found, reason } (name)}
      {@const roles = chosen.get(name) ?? found}
      {@const light = (): string => (view.litLayer = name)}
      {@const dim = (): null => (view.litLayer = null)}
      <li onpointerenter={light} onfocusin={light} onpointerleave={dim} onfocusout={dim}>
        <span class:muted={roles.length === 0} title={reason}>{name}</span>
        <RoleSwitches {name} {roles} />
        {#if chosen.has(name)}
          <small class="muted">
            As you chose.
            <button aria-label="Reset {name}" onclick={() => guessLayerRoles(name)}>Reset</button>
          </small>
        {:else if roles.length > 0}
          <small class="muted">{reason}.</small>
        {/if}
      </li>
    {:else}
      <li class="muted">{filter ? 'No layer has such a name.' : 'The drawing has no visible layers.'}</li>
    {/each}
  </ul>
</section>

<style>
  ul {
    margin: 0 -6px;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    column-gap: 6px;
    padding: 3px 6px;
    border-radius: 5px;
  }
  li:hover {
    background: var(--raised);
  }
  small {
    grid-column: 1 / -1;
  }
  small::first-letter {
    text-transform: uppercase;
  }
  small button {
    min-height: 24px;
    padding: 0 4px;
    border: none;
    color: var(--accent);
    background: none;
    text-decoration: underline;
  }
  input {
    min-height: 28px;
    padding: 3px 10px;
    border: 1px solid var(--line);
    border-radius: 5px;
    color: inherit;
    background: var(--surface);
    font: inherit;
  }
</style>
