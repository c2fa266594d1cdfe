import { result } from '../plan/result.svelte.ts';
import { steps } from './steps.svelte.ts';

export const OVERLAYS = ['Linework', 'Cells', 'Tree', 'Agents'] as const;
export type Overlay = (typeof OVERLAYS)[number];

/** What the viewport shows and points out. None of it changes a plan. */
class View {
  /** Each step starts with the overlays that suit it. */
  overlays: Record<Overlay, boolean> = $derived({
    Linework: true,
    Cells: steps.current === 'Devices',
    Tree: false,
    Agents: true,
  });
  /** The name of the drawing's layer that is lit up. */
  litLayer = $state<string | null>(null);
  /** By name, so that a device stays selected from one plan to the next, and where there is none. */
  deviceId = $state<string | null>(null);
  private readonly found = $derived(result.current?.schedule.devices.findIndex(({ id }) => id === this.deviceId) ?? -1);

  /** An index into the current schedule's devices. */
  get device(): number | null {
    return this.found < 0 ? null : this.found;
  }

  set device(index: number | null) {
    this.deviceId = index === null ? null : (result.current?.schedule.devices[index].id ?? null);
  }

  toggle(overlay: Overlay): void {
    this.overlays = { ...this.overlays, [overlay]: !this.overlays[overlay] };
  }

  deselect(): void {
    this.litLayer = this.deviceId = null;
  }
}

export const view = new View();
