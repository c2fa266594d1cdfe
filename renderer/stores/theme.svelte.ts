import { MediaQuery } from 'svelte/reactivity';
import { INKS, type Ink, type Theme } from '../palette.ts';

/** Follows the system until the user chooses. */
class Appearance {
  private readonly systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  name: Theme = $derived(this.systemIsDark.current ? 'dark' : 'light');

  get other(): Theme {
    return this.name === 'dark' ? 'light' : 'dark';
  }

  colour(ink: Ink): string {
    return INKS[ink][this.name];
  }
}

export const theme = new Appearance();
