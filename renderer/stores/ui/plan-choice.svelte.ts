import type { ListedPlan, StoredFile } from '../../../core/index.ts';

export interface PlanOffer {
  file: StoredFile;
  plans: readonly ListedPlan[];
  /** The plans are the pages of a PDF, and not the storeys of a model. */
  arePages: boolean;
  /** Takes a number from 1, or null if the choice is cancelled. */
  answer: (number: number | null) => void;
}

/** The pages or storeys that are on show to choose from. */
class PlanChoice {
  current = $state.raw<PlanOffer | null>(null);

  ask(offer: Omit<PlanOffer, 'answer'>): Promise<number | null> {
    this.current?.answer(null);
    return new Promise((resolve) => {
      const answer = (number: number | null): void => {
        this.current = null;
        resolve(number);
      };
      this.current = { ...offer, answer };
    });
  }
}

export const planChoice = new PlanChoice();
