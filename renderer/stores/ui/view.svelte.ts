import { SvelteSet } from 'svelte/reactivity';
import type { Point } from '../../../core/index.ts';
import { result } from '../plan/result.svelte.ts';

const USUAL_OVERLAYS = {
  Linework: true,
  'Room names': true,
  Doors: true,
  'Device names': true,
  Coverage: true,
  Cells: false,
  Tree: false,
  Agents: true,
};
export type Overlay = keyof typeof USUAL_OVERLAYS;
export const OVERLAYS = Object.keys(USUAL_OVERLAYS) as Overlay[];

/** A device goes by its name, and a room or door by a place, so that each stays selected as the plan changes. */
export type Selection = { kind: 'device'; id: string } | { kind: 'room' | 'door'; at: Point };

/** What the viewport shows and points out. None of it changes a plan. */
class View {
  readonly overlays: Record<Overlay, boolean> = $state({ ...USUAL_OVERLAYS });
  /** The names of the drawing's layers that are not drawn. They keep their roles. */
  readonly hiddenLayers = new SvelteSet<string>();
  /** The name of the drawing's layer that is lit up. */
  litLayer = $state<string | null>(null);
  selection = $state.raw<Selection | null>(null);
  private readonly found = $derived(result.current?.schedule.devices.findIndex(({ id }) => id === this.deviceId) ?? -1);

  get deviceId(): string | null {
    return this.selection?.kind === 'device' ? this.selection.id : null;
  }

  set deviceId(id: string | null) {
    this.selection = id === null ? null : { kind: 'device', id };
  }

  /** An index into the current schedule's devices. */
  get device(): number | null {
    return this.found < 0 ? null : this.found;
  }

  set device(index: number | null) {
    this.deviceId = index === null ? null : (result.current?.schedule.devices[index].id ?? null);
  }

  toggle(overlay: Overlay): void {
    this.overlays[overlay] = !this.overlays[overlay];
  }

  toggleLayer(name: string): void {
    if (this.hiddenLayers.has(name)) this.hiddenLayers.delete(name);
    else this.hiddenLayers.add(name);
  }

  deselect(): void {
    this.litLayer = this.selection = null;
  }
}

export const view = new View();
