<!-- @component How the site will be built and used. -->
<script lang="ts">
  import { DOOR_HEAD } from '../../../core/index.ts';
  import {
    doorChoices,
    planAsBuilt,
    planForIdealMounts,
    setAllDoors,
    usualMounts,
    type ChosenDoorState,
  } from '../../actions/site-actions.ts';
  import LengthField from '../../controls/LengthField.svelte';
  import LimitField from '../../controls/LimitField.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { site } from '../../stores/plan/site.svelte.ts';
  import { formatLength } from '../../text/format.ts';
  import { DOOR_NAMES, RULE_NAMES } from '../../text/names.ts';

  const UNDER_DOOR_HEAD = Math.floor(10 * DOOR_HEAD) / 10;

  const { options } = $derived(project);
  const mounts = $derived(project.describesSite ? 'as-built' : 'ideal');
  let usual = $state(usualMounts.recall());

  const doorStates = $derived(
    [...new Set(site.doors.map(({ state }) => state))].filter((state) => state !== 'entrance'),
  );
  /** A private room's door stays shut when all are held open, which is no rule of its own. */
  const allDoors = $derived.by(() => {
    if (doorStates.length === 1) return doorStates[0];
    return !options.shutDoors && options.doorStates.length === 0 && !doorStates.includes('secured') ? 'open' : '';
  });
  const rules = $derived(
    Object.entries(RULE_NAMES).flatMap(([rule, name]) => {
      const count = site.rooms.filter((room) => room.rule === rule).length;
      return count > 0 && rule !== 'ordinary' ? [`${count} ${name.toLowerCase()}`] : [];
    }),
  );

  async function chooseMounts({ currentTarget: select }: { currentTarget: HTMLSelectElement }): Promise<void> {
    if (select.value === 'ideal') await planForIdealMounts();
    else planAsBuilt();
    // The user may have called it off.
    select.value = mounts;
  }

  function chooseDoors({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    setAllDoors(select.value as ChosenDoorState);
    select.value = allDoors;
  }
</script>

<h3>The site</h3>
<label class="field">
  Plan for
  <select value={mounts} onchange={chooseMounts}>
    <option value="as-built">The site as built</option>
    <option value="ideal">Ideal mounts</option>
  </select>
</label>
{#if mounts !== usual}
  <button type="button" class="link" onclick={() => usualMounts.remember((usual = mounts))}
    >Make this the default for new projects</button
  >
{/if}
{#if project.describesSite && !project.honoursSite}
  <p class="callout warning">
    This method plans for ideal mounts with every door held open. It uses neither the catalogue nor the rules of rooms.
  </p>
{/if}
{#if doorStates.length > 0}
  <label class="field">
    All doors
    <select value={allDoors} onchange={chooseDoors}>
      <option value="" disabled hidden>Each its own</option>
      {#each doorChoices() as state (state)}<option value={state}>{DOOR_NAMES[state]}</option>{/each}
    </select>
  </label>
{/if}
{#if project.plansAsBuilt && doorStates.includes('open') && options.mountingHeight > DOOR_HEAD}
  <small class="muted">
    At {formatLength(options.mountingHeight)} a device sees nothing through an open doorway.
    <button type="button" class="link" onclick={() => (options.mountingHeight = UNDER_DOOR_HEAD)}
      >Mount at {formatLength(UNDER_DOOR_HEAD)}</button
    >
  </small>
{/if}
{#if project.honoursSite}
  <LengthField label="Standoff" fine bind:value={options.standoff} />
  <LengthField label="Position error" fine bind:value={options.positionError} />
  {#if !doc.project.catalogue}
    <LengthField label="Blind patch" bind:value={options.near} />
    <LimitField label="Vertical view (°)" bind:value={options.verticalView} />
  {/if}
{/if}
<LengthField label="Intruder radius" bind:value={options.intruderRadius} />
{#if project.honoursSite}
  <small class="muted">
    {rules.length > 0 ? `Rooms: ${rules.join(', ')}.` : ''} Click a room or a door on the plan to give it a rule of its own.
  </small>
{/if}
