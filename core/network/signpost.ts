import type { Random } from '../support/random.ts';
import { BACK } from './agent.ts';

export const SEARCHES = ['depth-first', 'breadth-first', 'random'] as const;
export type Search = (typeof SEARCHES)[number];

/** How a settled agent directs those who come by. It knows only its own gaps, and what its children report. */
export interface Signpost {
  /** Every place behind every gap is taken. */
  readonly full: boolean;
  /** The way for the next visitor, or null to keep it waiting. */
  direct(): number | null;
  hear(gap: number, vacancies: number): void;
  /** The vacancies to report to the parent, when a report is due. */
  report(): number | null;
}

export function signpostFor(search: Search, gaps: number, random: Random): Signpost {
  if (search === 'breadth-first') return new LevelByLevel(gaps);
  return new UntilFull(gaps, search === 'random' ? random : () => 0);
}

/** Sends visitors across the gaps that are not yet known to be full, and then back. */
class UntilFull implements Signpost {
  private open: number[];
  private readonly choose: Random;
  private reported = false;

  constructor(gaps: number, choose: Random) {
    this.open = Array.from({ length: gaps }, (_, gap) => gap);
    this.choose = choose;
  }

  get full(): boolean {
    return this.open.length === 0;
  }

  direct(): number {
    return this.full ? BACK : this.open[Math.floor(this.choose() * this.open.length)];
  }

  hear(gap: number): void {
    this.open = this.open.filter((other) => other !== gap);
  }

  report(): number | null {
    if (!this.full || this.reported) return null;
    this.reported = true;
    return 0;
  }
}

/** Lets through just the agents that the next level needs. When all have settled, it reports what the one after needs. */
class LevelByLevel implements Signpost {
  full = false;
  /** For each gap, how many are still to be sent in this wave. */
  private quotas: number[] = [];
  /** For each gap, how many the next wave needs. Null until that is reported. */
  private wanted: (number | null)[];

  constructor(gaps: number) {
    this.wanted = new Array(gaps).fill(1);
  }

  direct(): number | null {
    const gap = this.quotas.findIndex((quota) => quota > 0);
    if (gap < 0) return null;
    this.quotas[gap]--;
    return gap;
  }

  hear(gap: number, vacancies: number): void {
    this.wanted[gap] = vacancies;
  }

  report(): number | null {
    if (this.full || this.wanted.includes(null)) return null;
    this.quotas = this.wanted.map(Number);
    this.wanted = this.quotas.map((quota) => (quota > 0 ? null : 0));
    const vacancies = this.quotas.reduce((sum, quota) => sum + quota, 0);
    this.full = vacancies === 0;
    return vacancies;
  }
}
