<script lang="ts">
  import { question, type Question } from '../stores/ui/question.svelte.ts';

  let { asked }: { asked: Question } = $props();
  let text = $derived(asked.field?.text ?? '');
  let ticked = $derived([...(asked.options ?? []).keys()]);
  let dialog: HTMLDialogElement;

  function show(element: HTMLDialogElement): void {
    element.showModal();
    element.querySelector('input')?.select();
  }

  function toggle(index: number): void {
    ticked = ticked.includes(index) ? ticked.filter((each) => each !== index) : [...ticked, index];
  }

  /** Closing it first gives the focus back to where it was. */
  function reply(choice: string | null): void {
    const answer = choice === null ? null : { choice, text, ticked };
    dialog.close();
    question.answer(answer);
  }
</script>

<dialog
  bind:this={dialog}
  class="floating"
  aria-labelledby="question"
  oncancel={() => reply(null)}
  onkeydown={(event) => event.ctrlKey || event.metaKey || event.stopPropagation()}
  {@attach show}
>
  <form
    class="stack"
    onsubmit={(event) => {
      event.preventDefault();
      reply(asked.choices[0]);
    }}
  >
    <h2 id="question">{asked.title}</h2>
    {#if asked.detail}<p class="muted">{asked.detail}</p>{/if}
    {#if asked.field}<input
        type="text"
        aria-label={asked.field.label}
        required
        maxlength="200"
        bind:value={text}
      />{/if}
    {#if asked.options}
      <ul>
        {#each asked.options as option, index (index)}
          <li>
            <label><input type="checkbox" checked onchange={() => toggle(index)} />{option}</label>
          </li>
        {/each}
      </ul>
    {/if}
    <div>
      <button class="primary" disabled={asked.options && ticked.length === 0}>{asked.choices[0]}</button>
      {#each asked.choices.slice(1) as choice (choice)}
        <button type="button" onclick={() => reply(choice)}>{choice}</button>
      {/each}
      <button type="button" onclick={() => reply(null)}>Cancel</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: min(420px, 90%);
    margin: auto;
    padding: 20px;
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: #0006;
  }
  h2 {
    font-size: 15px;
  }
  ul {
    display: grid;
    gap: 6px;
    max-height: 40vh;
    padding: 3px;
    overflow-y: auto;
  }
  label {
    display: flex;
    align-items: center;
    justify-content: start;
    gap: 8px;
  }
  div {
    display: flex;
    justify-content: end;
    gap: 8px;
    margin-top: 10px;
  }
  button {
    min-width: 80px;
  }
</style>
