import { MediaQuery } from 'svelte/reactivity';
import { preference } from '../../files/preferences.ts';
import { INKS, type Ink, type Theme } from '../../viewport/palette.ts';

type ThemeSetting = Theme | 'system';

const stored = preference<ThemeSetting>('theme', ['system', 'light', 'dark']);

/** Follows the system until the user chooses. */
class Appearance {
  private readonly systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  choice = $state(stored.recall());
  readonly name: Theme = $derived.by(() => {
    if (this.choice !== 'system') return this.choice;
    return this.systemIsDark.current ? 'dark' : 'light';
  });

  get other(): Theme {
    return this.name === 'dark' ? 'light' : 'dark';
  }

  choose(choice: ThemeSetting): void {
    stored.remember((this.choice = choice));
  }

  colour(ink: Ink): string {
    return INKS[ink][this.name];
  }
}

export const theme = new Appearance();
