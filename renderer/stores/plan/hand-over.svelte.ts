import {
  installationOf,
  mountedAs,
  mountingsThatApply,
  PAPERS,
  type Installation,
  type Paper,
  type Schedule,
  type SiteMounting,
  type StoredFile,
} from '../../../core/index.ts';
import { preference } from '../../files/preferences.ts';
import { doc } from '../document/document.svelte.ts';
import { result } from './result.svelte.ts';

const PAPER = preference('paper', PAPERS);

/** What is exported, and how. */
class HandOver {
  /** The user's own, for scripts that the PDF's font lacks. */
  fonts = $state.raw<readonly StoredFile[]>([]);
  lastExport = $state.raw<{ of: Schedule; name: string; notes: string[] } | null>(null);
  private chosenPaper = $state(PAPER.recall());
  private readonly planned = $derived(result.current?.schedule ?? null);
  private readonly kept = $derived(doc.storey.mountings);
  private readonly sweeperPrice = $derived(doc.storey.settings.sweeperPrice);
  private readonly beamPrice = $derived(doc.storey.settings.beamPrice);

  /** The user's mountings for devices of the current plan. */
  readonly mountings: readonly SiteMounting[] = $derived(
    this.planned ? mountingsThatApply(this.planned, this.kept) : [],
  );
  /** The current plan, with those mountings and the prices as they are now. */
  readonly schedule: Schedule | null = $derived.by(() => {
    const { planned, sweeperPrice, beamPrice } = this;
    if (!planned) return null;
    const model = planned.model && { ...planned.model, sweeperPrice, beamPrice };
    return mountedAs(model ? { ...planned, model } : planned, this.mountings);
  });
  readonly installation: Installation | null = $derived(this.schedule && installationOf(this.schedule));

  get paper(): Paper {
    return this.chosenPaper;
  }

  set paper(paper: Paper) {
    this.chosenPaper = paper;
    PAPER.remember(paper);
  }
}

export const handOver = new HandOver();
