<!-- @component What the title block says of the job. -->
<script lang="ts">
  import { PAPERS } from '../../../core/index.ts';
  import { chooseLogo, setDetail } from '../../actions/job-actions.ts';
  import ChoiceField from '../../controls/ChoiceField.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { handOver } from '../../stores/plan/hand-over.svelte.ts';
  import DetailField from './DetailField.svelte';

  const PAPER_NAMES = { A4: 'A4', Letter: 'Letter', A3: 'A3 plans, A4 text', Tabloid: 'Tabloid plans, Letter text' };

  const { logo } = $derived(doc.project.details);
</script>

<section class="stack" aria-labelledby="job-heading">
  <h3 id="job-heading">The job</h3>
  <DetailField field="client" label="Client" />
  <DetailField field="site" label="Site" />
  <DetailField field="author" label="Author" />
  <DetailField field="date" label="Date" />
  <DetailField field="revision" label="Revision" />
  <div class="field">
    {logo ? logo.name : 'Logo'}
    {#if logo}
      <button onclick={() => setDetail('logo', 'logo', null)}>Remove the logo</button>
    {:else}
      <button onclick={chooseLogo}>Add a logo…</button>
    {/if}
  </div>
  <ChoiceField label="Paper" choices={PAPERS} names={PAPER_NAMES} bind:value={handOver.paper} />
</section>

<style>
  section {
    gap: 4px;
  }
</style>
