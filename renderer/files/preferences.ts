/** One of a few choices, remembered on this machine. A browser that refuses storage just forgets it. */
export function preference<Choice extends string>(
  key: string,
  choices: readonly Choice[],
): { recall(): Choice; remember(choice: Choice): void } {
  return {
    recall() {
      try {
        return choices.find((choice) => choice === localStorage.getItem(key)) ?? choices[0];
      } catch {
        return choices[0];
      }
    },
    remember(choice) {
      try {
        localStorage.setItem(key, choice);
      } catch {
        // The choice holds until the window closes.
      }
    },
  };
}
