<script lang="ts">
  import type { Role } from '../../core/index.ts';
  import { setLayerRoles } from '../actions/floor-actions.ts';

  const ROLES: Record<Role, string> = { wall: 'Wall', door: 'Door', window: 'Glass' };

  let { name, roles }: { name: string; roles: Role[] } = $props();

  function toggle(role: Role): void {
    setLayerRoles({ [name]: roles.includes(role) ? roles.filter((each) => each !== role) : [...roles, role] });
  }
</script>

<div role="group" aria-label="Roles of {name}">
  {#each Object.entries(ROLES) as [Role, string][] as [role, label] (role)}
    <button aria-pressed={roles.includes(role)} onclick={() => toggle(role)}>{label}</button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
  }
  div button {
    min-height: 24px;
    padding: 0 6px;
    color: var(--muted);
    font-size: 11px;
  }
  div button[aria-pressed='true']:enabled {
    border-color: var(--accent);
    color: var(--on-accent);
    background: var(--accent);
  }
</style>
