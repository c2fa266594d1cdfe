<script lang="ts">
  let { facts }: { facts: Record<string, string | number> } = $props();
</script>

<dl>
  {#each Object.entries(facts) as [name, value] (name)}
    <dt class="muted">{name}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 3px 12px;
  }
  dd {
    text-align: right;
  }
</style>
