<script lang="ts">
  import { doc } from '../stores/document.svelte.ts';
  import { job } from '../stores/job.svelte.ts';
  import { notice } from '../stores/notice.svelte.ts';

  const running = $derived(job.busy ? job : doc.surveyor.job);
</script>

<div class="messages stack">
  {#if running.status}
    <div class="floating">
      <label class="stack">
        <span role="status">{running.status.phase}…</span>
        {#if running.status.fraction === null}<progress></progress>{:else}<progress value={running.status.fraction}
          ></progress>{/if}
      </label>
      <button onclick={() => running.cancel()}>Cancel</button>
    </div>
  {/if}
  {#if notice.current}
    {@const failed = notice.current.kind === 'error'}
    <div class="floating" class:failed>
      <p role={failed ? 'alert' : 'status'}>{notice.current.text}</p>
      <button onclick={() => notice.dismiss()}>Dismiss</button>
    </div>
  {/if}
</div>

<style>
  .messages {
    position: absolute;
    top: 48px;
    left: 50%;
    width: min(520px, 90%);
    translate: -50%;
  }
  .floating {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 14px;
    padding: 10px 12px;
    overflow-wrap: anywhere;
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
