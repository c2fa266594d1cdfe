<script lang="ts">
  import QuestionDialog from './controls/QuestionDialog.svelte';
  import Manual from './help/Manual.svelte';
  import Notices from './help/Notices.svelte';
  import CatalogueDialog from './panels/catalogue/CatalogueDialog.svelte';
  import { dialogs } from './stores/ui/dialogs.svelte.ts';
  import { question } from './stores/ui/question.svelte.ts';
</script>

{#if dialogs.current === 'first-plan'}
  <Manual start={{ path: 'docs/first-plan.md', heading: '' }} />
{:else if dialogs.current === 'manual'}
  <Manual />
{:else if dialogs.current === 'notices'}
  <Notices />
{:else if dialogs.current === 'catalogue'}
  <CatalogueDialog />
{/if}
{#if question.current}{#key question.current}<QuestionDialog asked={question.current} />{/key}{/if}
