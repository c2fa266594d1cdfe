const LEAST_MS = 6000;
const MS_PER_LETTER = 100;

/** The last thing that the app had to say: one sentence. */
class Notice {
  current = $state.raw<{ kind: 'error' | 'done'; text: string } | null>(null);

  /** Runs one of the user's actions, and shows why if it fails. */
  async attempt(action: () => Promise<void>): Promise<void> {
    this.dismiss();
    try {
      await action();
    } catch (error) {
      this.fail(error instanceof Error ? error.message : String(error));
    }
  }

  fail(text: string): void {
    this.current = { kind: 'error', text };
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
