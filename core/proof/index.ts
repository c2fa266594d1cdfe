export type { Problem } from './problem.ts';
export { verify, type Verdict } from './verify.ts';
