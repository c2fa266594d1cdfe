<!-- @component The very PDF that is exported, laid over the plan. -->
<script lang="ts">
  import { handOver } from '../../stores/plan/hand-over.svelte.ts';
  import { report } from '../../stores/plan/report.svelte.ts';
  import { openReport, type OpenReport } from './open-report.ts';

  /** CSS pixels for each point of the page, where the window is wide enough. */
  const ZOOM = 4 / 3;

  let shown = $state.raw<OpenReport | null>(null);
  let failure = $state<string | null>(null);
  const problem = $derived(report.error ?? failure);

  $effect(() => {
    const { pdf } = report;
    if (!pdf) return void (shown = null);
    let isWanted = true;
    openReport(pdf).then(
      (opened) => (isWanted ? ([shown, failure] = [opened, null]) : opened.close()),
      () => (failure = 'The report cannot be shown here, but it can be exported.'),
    );
    return () => (isWanted = false);
  });
  $effect(() => shown?.close);

  /** A large building has hundreds of pages, so each has pixels only while it is near the window. */
  function paintWhileNear(canvas: HTMLCanvasElement, opened: OpenReport, index: number): () => void {
    let stop: (() => void) | undefined;
    const watcher = new IntersectionObserver(
      (entries) => {
        stop?.();
        if (entries.at(-1)?.isIntersecting) stop = opened.paint(index, canvas);
        else canvas.width = 1;
      },
      { root: canvas.parentElement, rootMargin: '300px' },
    );
    watcher.observe(canvas);
    return () => {
      watcher.disconnect();
      stop?.();
    };
  }
</script>

<section aria-label="Preview of the report" aria-busy={report.isStale && handOver.schedule !== null}>
  {#if shown}
    {@const opened = shown}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
    <div class="pages" class:stale={report.isStale} role="group" aria-label="Pages" tabindex="0">
      {#each opened.sizes as [width, height], index (index)}
        <canvas
          aria-label="Page {index + 1} of {opened.sizes.length}"
          style:width="min(100%, {width * ZOOM}px)"
          style:aspect-ratio="{width} / {height}"
          {@attach (canvas) => paintWhileNear(canvas, opened, index)}
        ></canvas>
      {/each}
    </div>
  {/if}
  {#if !handOver.schedule}
    <p class="floating">There is no report until the plan is up to date.</p>
  {:else if report.isStale}
    <p class="floating">Writing the report…</p>
  {:else if problem}
    <p class="callout warning">{problem}</p>
  {/if}
</section>

<style>
  section {
    position: absolute;
    display: grid;
    inset: 0;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .pages {
    display: grid;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    gap: 16px;
    padding: 16px;
    overflow-y: auto;
    outline-offset: -2px;
  }
  .stale {
    opacity: 0.6;
  }
  canvas {
    background: white;
    box-shadow: 0 1px 6px #0004;
  }
  p {
    position: absolute;
    top: 16px;
    justify-self: center;
    max-width: 80%;
    padding: 6px 12px;
  }
</style>
