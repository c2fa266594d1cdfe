<script lang="ts">
  import Legend from '../../controls/Legend.svelte';
  import { project } from '../../stores/document/project.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { site } from '../../stores/plan/site.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import { deviceKeys, doorKeys, type Key } from '../legend-keys.ts';

  const schedule = $derived(result.current?.schedule);
  const hasGiven = $derived(placement.devices.some(({ isGiven }) => isGiven));
  const keys: [shown: unknown, Key][] = $derived([
    [schedule?.devices.some(({ kind }) => kind === 'view'), ['Watched always', 'watched', 'area']],
    [schedule?.sweeps.length, ['Swept', 'swept', 'area']],
    [schedule ? schedule.leftOut?.length : placement.devices.length, ['Not covered', 'shadow', 'area']],
    [schedule?.version === 2, ['No room to hide', 'floor', 'area']],
    [hasGiven && !project.usesGiven, ['Pinned', 'pin', 'ring']],
    [hasGiven && !schedule, ['Given device', 'device', 'disc']],
    [hasGiven && schedule, ['Never needed', 'darkDevice', 'disc']],
    [result.outOfDate && !project.usesGiven, ['From the last plan', 'darkDevice', 'disc']],
    [result.changes, ['Changed', 'proposed', 'ring']],
    [site.rooms.some(({ rule }) => rule !== 'ordinary'), ['Room with a rule', 'doubt', 'dashes']],
    [schedule && view.overlays.Tree, ['Sweep tree', 'tree', 'line']],
  ]);
</script>

<Legend
  keys={[
    ...keys.flatMap(([shown, key]) => (shown ? [key] : [])),
    ...deviceKeys(schedule?.devices ?? []),
    ...doorKeys(site.doors),
  ]}
/>
