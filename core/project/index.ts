export { decodeText } from '../text.ts';
export { openInput, type OpenedInput } from './input.ts';
export type { Guard } from '../placement/guard.ts';
export { guardsOnLayer, readGuards, snapGuard, type GivenGuards } from './guards.ts';
