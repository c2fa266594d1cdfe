import {
  exportOptionsOf,
  installationOf,
  mountingsThatApply,
  PAPERS,
  scheduleToHandOver,
  type ExportOptions,
  type Installation,
  type Paper,
  type Schedule,
  type SiteMounting,
  type StoredFile,
} from '../../../core/index.ts';
import { preference } from '../../files/preferences.ts';
import { doc } from '../document/document.svelte.ts';
import { saving } from '../document/saving.svelte.ts';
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
  private readonly units = $derived(doc.project.displayUnits);

  /** The user's mountings for devices of the current plan. */
  readonly mountings: readonly SiteMounting[] = $derived(
    this.planned ? mountingsThatApply(this.planned, this.kept) : [],
  );
  /** The current plan, with those mountings and the names and prices as they are now. */
  readonly schedule: Schedule | null = $derived.by(() => {
    const { planned, sweeperPrice, beamPrice, mountings } = this;
    if (!planned || !doc.floor) return null;
    return scheduleToHandOver(planned, doc.floor, { settings: { sweeperPrice, beamPrice }, mountings });
  });
  /** Without its cables, whose routes are left to the worker. */
  readonly installation: Installation | null = $derived(
    this.schedule && installationOf(this.schedule, { units: this.units }),
  );
  /** Of the whole building: its one storey's name, or else its site's or its file's. */
  readonly title: string = $derived.by(() => {
    const { storeys, details } = doc.project;
    return storeys.length === 1 ? storeys[0].name : details.site.trim() || saving.title.replace(/\.[^.]+$/, '');
  });
  readonly options: ExportOptions = $derived({ ...exportOptionsOf(doc.project), title: this.title, paper: this.paper });

  get paper(): Paper {
    return this.chosenPaper;
  }

  set paper(paper: Paper) {
    this.chosenPaper = paper;
    PAPER.remember(paper);
  }
}

export const handOver = new HandOver();
