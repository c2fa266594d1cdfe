<!-- @component A few choices that are all on show, with the hint of the one that is chosen. -->
<script lang="ts" generics="Choice extends string">
  interface Props {
    label: string;
    choices: readonly Choice[];
    nameOf: (choice: Choice) => string;
    hint: string;
    disabled?: boolean;
    value: Choice;
    onchoose: (choice: Choice) => void;
  }
  let { label, choices, nameOf, hint, disabled = false, value, onchoose }: Props = $props();
  const id = $props.id();
</script>

<div role="radiogroup" aria-label={label} aria-describedby={id}>
  {#each choices as choice (choice)}
    <label class:chosen={choice === value}>
      <input type="radio" name={id} {disabled} checked={choice === value} onchange={() => onchoose(choice)} />
      {nameOf(choice)}
    </label>
  {/each}
  <small {id} class="muted">{hint}</small>
</div>

<style>
  div {
    display: grid;
    gap: 1px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 7px;
    padding: 3px 7px;
    border-radius: 5px;
    cursor: pointer;
  }
  .chosen {
    background: var(--accent-wash);
    font-weight: 600;
  }
  small {
    margin-top: 2px;
  }
</style>
