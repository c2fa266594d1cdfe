<script lang="ts">
  import { discard, recover } from '../actions/project-actions.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { job } from '../stores/plan/job.svelte.ts';
  import { notice } from '../stores/ui/notice.svelte.ts';
  import { proofs } from '../stores/plan/proofs.svelte.ts';
  import { saving } from '../stores/document/saving.svelte.ts';
  import { messageText } from '../text/message-text.ts';

  const MOST_OFFERS = 3;
  const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  const running = $derived([saving.job, job, doc.surveyor.job, proofs.job].find(({ busy }) => busy));
</script>

<div class="messages stack">
  {#if running?.status}
    {@const { phase, fraction } = running.status}
    <div class="floating busy">
      <label class="stack">
        <span role="status">{phase}…</span>
        {#if fraction === null}<progress></progress>{:else}<progress value={fraction}></progress>{/if}
      </label>
      <button onclick={() => running.cancel()}>Cancel</button>
    </div>
  {/if}
  {#if notice.current}
    {@const { kind, text, ofAnotherFile } = notice.current}
    {@const failed = kind === 'error'}
    <div class="floating" class:failed>
      <p role={failed ? 'alert' : 'status'}>{failed ? messageText(text, ofAnotherFile) : text}</p>
      <button onclick={() => notice.dismiss()}>Dismiss</button>
    </div>
  {/if}
  {#each saving.abandoned.slice(0, MOST_OFFERS) as draft (draft.session)}
    <div class="floating">
      <p role="status">
        Unsaved work on <strong>{draft.title}</strong> was kept.<br /><span class="muted"
          >{WHEN.format(draft.keptAt)}</span
        >
      </p>
      <button class="primary" onclick={() => recover(draft)}>Recover</button>
      <button onclick={() => discard(draft)}>Discard…</button>
    </div>
  {/each}
</div>

<style>
  .messages {
    position: absolute;
    top: 48px;
    left: 50%;
    width: min(520px, 90%);
    translate: -50%;
    pointer-events: none;
  }
  .floating {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: 10px;
    padding: 10px 12px;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  /* Most edits are through before this, and would only make it flash. */
  .busy {
    animation: appear 300ms step-end;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
    to {
      visibility: hidden;
    }
  }
  .failed {
    border-color: var(--warning);
    background: var(--warning-wash);
  }
  label {
    gap: 2px;
  }
  progress {
    width: 100%;
  }
</style>
