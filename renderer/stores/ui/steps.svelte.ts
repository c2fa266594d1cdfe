import { clock } from '../playback/clock.svelte.ts';
import { doc } from '../document/document.svelte.ts';
import { result } from '../plan/result.svelte.ts';

export const STEPS = ['Drawing', 'Floor', 'Devices', 'Sweep', 'Hand over'] as const;
export type Step = (typeof STEPS)[number];

/** Where the user is on the way from a drawing to a finished design. */
class Steps {
  private chosen = $state<Step>('Drawing');
  /** An undo or another storey can take away what the chosen step needs. */
  readonly current: Step = $derived(
    STEPS.slice(0, STEPS.indexOf(this.chosen) + 1).findLast((step) => this.canReach(step)) ?? 'Drawing',
  );

  canReach(step: Step): boolean {
    if (step === 'Drawing') return true;
    if (step === 'Floor') return doc.survey !== null;
    return step === 'Devices' ? Boolean(doc.survey?.floor) : result.latest !== null;
  }

  hasReached(step: Step): boolean {
    return STEPS.indexOf(this.current) >= STEPS.indexOf(step);
  }

  go(step: Step): void {
    clock.pause();
    this.chosen = step;
  }
}

export const steps = new Steps();
