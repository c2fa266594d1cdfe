import { distance, InputError, snapGuard, type Point } from '../../core/index.ts';
import { addDevice, deleteDevice, moveDevice } from '../actions/device-actions.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { isMovable, placement, type ShownDevice } from '../stores/plan/placement.svelte.ts';
import { site } from '../stores/plan/site.svelte.ts';
import { view, type Selection } from '../stores/ui/view.svelte.ts';
import { footOn, nearest } from './lines.ts';
import { snap } from './snap.ts';
import type { Pointer, Tool } from './tool.ts';

/** Selects devices, doors and rooms, and drags and deletes devices. It acts whenever no other tool is picked up in the Devices step. */
class HandleTool implements Tool {
  private dragged: ShownDevice | null = null;

  get hint(): string | undefined {
    return placement.heldId === null ? undefined : 'Let go to place it. Alt: no snapping. Escape: put it back.';
  }

  click(pointer: Pointer): void {
    view.selection = selectionUnder(pointer);
  }

  grab(pointer: Pointer): boolean {
    this.dragged = deviceUnder(pointer, placement.devices.filter(isMovable));
    if (!this.dragged) return false;
    view.deviceId = this.dragged.id;
    placement.held = this.dragged;
    return true;
  }

  /** Off the floor, the device stays at the last place where it could stand. */
  drag(pointer: Pointer): void {
    const at = placeFor(pointer);
    if (this.dragged && at) placement.held = { id: this.dragged.id, at };
  }

  drop(): void {
    if (this.dragged && placement.held) void moveDevice(this.dragged, placement.held.at);
    this.cancel();
  }

  remove(): void {
    const { selected } = placement;
    this.cancel();
    if (selected) deleteDevice(selected);
  }

  cancel(): boolean {
    const wasDragging = this.dragged !== null;
    if (wasDragging) this.dragged = placement.held = null;
    return wasDragging;
  }
}

export const handleTool: Tool = new HandleTool();

export const addTool: Tool = {
  hint: 'Click a corner or a wall to put a device there. Alt: no snapping. Escape: done.',
  cursor: 'crosshair',
  hover(pointer) {
    const at = pointer && placeFor(pointer);
    placement.held = at && { id: null, at };
  },
  click(pointer) {
    placement.held = null;
    void addDevice(placeFor(pointer) ?? pointer.at);
  },
  remove: () => handleTool.remove?.(),
};

function selectionUnder(pointer: Pointer): Selection | null {
  const { at, reach } = pointer;
  const device = deviceUnder(pointer, placement.devices);
  if (device) return { kind: 'device', id: device.id };
  const door = nearest(site.doors, (each) => distance(footOn(each.door.span, at), at), reach);
  if (door) return { kind: 'door', at: door.at };
  const room = site.roomAt(at);
  return room && room !== site.selectedRoom ? { kind: 'room', at } : null;
}

/** Of several in one place, the one that is selected already. */
function deviceUnder({ at, reach }: Pointer, devices: readonly ShownDevice[]): ShownDevice | null {
  return nearest(devices, (device) => distance(device.at, at) - (device.id === view.deviceId ? 1e-6 : 0), reach);
}

/** Null off the floor. */
function placeFor(pointer: Pointer): Point | null {
  try {
    return doc.floor && snapGuard(doc.floor, snap(pointer, placement.walls, []).at).at;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
