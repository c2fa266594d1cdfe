/** The input or the options are at fault. The message is one sentence for the user: the cause, and its place. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The input is sound, but no schedule that the proof checker accepts was found. */
export class NoPlanError extends Error {
  override readonly name: string = 'NoPlanError';
}
