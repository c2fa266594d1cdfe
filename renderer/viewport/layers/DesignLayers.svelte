<!-- @component All that is drawn from the Devices step on. -->
<script lang="ts">
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import ChangesLayer from './ChangesLayer.svelte';
  import PlacementLayer from './PlacementLayer.svelte';
  import PlanLayers from './PlanLayers.svelte';
  import SightLayer from './SightLayer.svelte';
  import SiteLayer from './SiteLayer.svelte';

  const plan = $derived(placement.heldId === null ? result.current : null);
</script>

<SiteLayer />
{#if plan && result.changes && steps.current === 'Devices'}<ChangesLayer changes={result.changes} />{/if}
{#if plan}<PlanLayers {plan} />{:else}<PlacementLayer />{/if}
{#if steps.current === 'Devices'}<SightLayer
    marksUnseen={!plan && (!result.shortfall || placement.held !== null)}
  />{/if}
