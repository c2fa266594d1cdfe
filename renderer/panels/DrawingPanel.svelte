<script lang="ts">
  import Facts from '../controls/Facts.svelte';
  import Samples from '../controls/Samples.svelte';
  import { formatLength } from '../format.ts';
  import { steps } from '../stores/steps.svelte.ts';
  import { view } from '../stores/view.svelte.ts';
  import type { Survey } from '../worker/survey.ts';
  import Panel from './Panel.svelte';

  let { survey }: { survey: Survey } = $props();
  const usedFirst = $derived(survey.layers.toSorted((a, b) => Math.sign(b.roles.length) - Math.sign(a.roles.length)));
</script>

<Panel>
  <section class="stack">
    <h3>Unit</h3>
    <Facts facts={{ 'One drawing unit': formatLength(survey.metresPerUnit) }} />
    <p class="reason muted">{survey.unitReason}</p>
  </section>
  {#if survey.linework}
    <section class="stack">
      <h3>Layers</h3>
      <ul>
        {#each usedFirst as { name, roles, reason } (name)}
          {@const light = (): string => (view.litLayer = name)}
          {@const dim = (): null => (view.litLayer = null)}
          <li>
            <button onpointerenter={light} onfocus={light} onclick={light} onpointerleave={dim} onblur={dim}>
              <span>{name}</span>
              <span class={roles.length > 0 ? 'role' : 'muted'}>{roles.join(', ') || 'ignored'}</span>
              {#if roles.length > 0}<small class="reason muted">{reason}</small>{/if}
            </button>
          </li>
        {/each}
      </ul>
    </section>
  {/if}
  {#snippet footer()}
    <Samples />
    <button class="primary" onclick={() => steps.go('Floor')}>Check the floor</button>
  {/snippet}
</Panel>

<style>
  ul {
    margin: 0 -6px;
  }
  li button {
    display: grid;
    grid-template-columns: 1fr auto;
    column-gap: 8px;
    width: 100%;
    padding: 4px 6px;
    border: none;
    text-align: left;
  }
  small {
    grid-column: 1 / -1;
  }
  .role {
    color: var(--accent);
    font-weight: 600;
  }
  .reason::first-letter {
    text-transform: uppercase;
  }
</style>
