<script lang="ts">
  import { devicesIn } from '../../../core/index.ts';
  import { bundledNameOf, chooseGoal } from '../../actions/site-actions.ts';
  import RadioList from '../../controls/RadioList.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { dialogs } from '../../stores/ui/dialogs.svelte.ts';
  import { formatCount } from '../../text/format.ts';
  import { goalOf, GOALS, type Goal } from '../../text/strategies.ts';

  const goal = $derived(goalOf(project.options.strategy));
  const summary = $derived.by(() => {
    const { catalogue } = doc.project;
    if (!catalogue) return 'None';
    const bundled = bundledNameOf(catalogue);
    return `${bundled ? `Generic ${bundled}` : 'Your own'}, ${formatCount(devicesIn(catalogue).length, 'model')}`;
  });
</script>

<RadioList
  label="Goal"
  choices={Object.keys(GOALS) as Goal[]}
  nameOf={(each) => GOALS[each].name}
  hint={GOALS[goal].hint}
  value={goal}
  onchoose={chooseGoal}
/>
<div>
  <button onclick={() => (dialogs.current = 'catalogue')}>Catalogue…</button>
  <span class="muted">{summary}</span>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 8px;
    font-size: 12px;
  }
</style>
