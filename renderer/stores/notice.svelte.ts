/** The last thing that the app had to say: one sentence. */
class Notice {
  current = $state.raw<{ kind: 'error' | 'done'; text: string } | null>(null);

  /** Runs one of the user's actions, and shows why if it fails. */
  async attempt(action: () => Promise<void>): Promise<void> {
    this.dismiss();
    try {
      await action();
    } catch (error) {
      this.current = { kind: 'error', text: error instanceof Error ? error.message : String(error) };
    }
  }

  done(text: string): void {
    this.current = { kind: 'done', text };
  }

  dismiss(): void {
    this.current = null;
  }
}

export const notice = new Notice();
