const LEAST_MS = 6000;
const MS_PER_LETTER = 100;

/** The last thing that the app had to say: one sentence. */
class Notice {
  current = $state.raw<{ kind: 'error' | 'done'; text: string; ofAnotherFile?: boolean } | null>(null);

  /** Runs one of the user's actions, and shows why if it fails. */
  async attempt(action: () => Promise<void>, ofAnotherFile = false): Promise<void> {
    this.dismiss();
    try {
      await action();
    } catch (error) {
      this.fail(error instanceof Error ? error.message : String(error), ofAnotherFile);
    }
  }

  /** For an action that reads a file: the places in its errors are not places on the open floor. */
  attemptReading(action: () => Promise<void>): Promise<void> {
    return this.attempt(action, true);
  }

  fail(text: string, ofAnotherFile = false): void {
    this.current = { kind: 'error', text, ofAnotherFile };
  }

  /** Good news leaves by itself, after time to read it. */
  done(text: string): void {
    const said = (this.current = { kind: 'done', text });
    setTimeout(() => this.current === said && this.dismiss(), LEAST_MS + text.length * MS_PER_LETTER);
  }

  dismiss(): void {
    this.current = null;
  }
}

export const notice = new Notice();
