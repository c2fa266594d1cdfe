<script lang="ts" generics="Choice extends string">
  interface Props {
    label: string;
    choices: readonly Choice[];
    names: Record<Choice, string>;
    value: Choice;
  }
  let { label, choices, names, value = $bindable() }: Props = $props();
</script>

<label class="field">
  {label}
  <select bind:value>
    {#each choices as choice (choice)}<option value={choice}>{names[choice]}</option>{/each}
  </select>
</label>
