export interface Question {
  title: string;
  detail?: string;
  /** The first is the default. Cancel is added. */
  choices: readonly string[];
  /** Asks for a line of text too. */
  field?: { label: string; text: string };
  /** Asks which of these apply too. All start ticked, and the first choice needs at least one. */
  options?: readonly string[];
}

export interface Reply {
  choice: string;
  text: string;
  /** Indices into the options. */
  ticked: number[];
}

/** The modal question that is on show. */
class Questioner {
  current = $state.raw<Question | null>(null);
  private resolve: (reply: Reply | null) => void = () => {};

  /** Null if it is cancelled, or another question takes its place. */
  ask(question: Question): Promise<Reply | null> {
    this.answer(null);
    this.current = question;
    return new Promise((resolve) => (this.resolve = resolve));
  }

  answer(reply: Reply | null): void {
    this.current = null;
    this.resolve(reply);
  }
}

export const question = new Questioner();
