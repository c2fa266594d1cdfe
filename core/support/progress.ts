/** Told of long work: the phase in the user's words, and how much of that phase is done, from 0 to 1. */
export type Progress = (phase: string, fraction: number) => void;

export const silently: Progress = () => {};
