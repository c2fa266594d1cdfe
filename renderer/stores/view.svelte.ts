import { steps } from './steps.svelte.ts';

export const OVERLAYS = ['Linework', 'Cells', 'Tree', 'Agents'] as const;
export type Overlay = (typeof OVERLAYS)[number];

/** What the viewport shows and points out. None of it changes a plan. */
class View {
  /** Each step starts with the overlays that suit it. */
  overlays: Record<Overlay, boolean> = $derived({
    Linework: true,
    Cells: steps.current === 'Devices',
    Tree: steps.current === 'Devices',
    Agents: true,
  });
  /** The name of the drawing's layer that is lit up. */
  litLayer = $state<string | null>(null);
  /** An index into the schedule's devices. */
  device = $state<number | null>(null);

  toggle(overlay: Overlay): void {
    this.overlays = { ...this.overlays, [overlay]: !this.overlays[overlay] };
  }

  deselect(): void {
    this.litLayer = this.device = null;
  }
}

export const view = new View();
