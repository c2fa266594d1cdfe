import { DEFAULT_PLAN_OPTIONS, type PlanOptions } from '../../core/index.ts';
import type { Storey } from '../worker/tasks.ts';

/** What the user has given. Plans are made from it. */
class Project {
  storey = $state.raw<Storey | null>(null);
  options = $state<PlanOptions>({ ...DEFAULT_PLAN_OPTIONS });
}

export const project = new Project();
