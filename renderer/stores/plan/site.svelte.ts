import {
  degreesToward,
  doorStatesOf,
  doorAt,
  Locator,
  middleOf,
  nameRooms,
  pointAt,
  pointInside,
  roomRulesOf,
  type Door,
  type Point,
  type Polygon,
  type RoomRule,
} from '../../../core/index.ts';
import type { DOOR_NAMES } from '../../text/names.ts';
import { doc } from '../document/document.svelte.ts';
import { project } from '../document/project.svelte.ts';
import { view } from '../ui/view.svelte.ts';

/** Metres from a door's line at which the room on that side is looked for. It is past the thickest wall. */
const INTO_ROOM = 0.5;

export type DoorState = keyof typeof DOOR_NAMES;

export interface SiteRoom {
  name: string;
  outline: Polygon;
  at: Point;
  rule: RoomRule;
}

export interface SiteDoor {
  /** The rooms that it joins. */
  name: string;
  door: Door;
  at: Point;
  state: DoorState;
}

/** The rooms and doors of the floor on show, as the next plan will take them. */
class Site {
  private readonly floor = $derived(doc.survey?.floor ?? null);
  private readonly named = $derived(
    nameRooms(this.floor?.rooms ?? []).map(({ name, outline }, index) => ({
      name,
      outline,
      at: pointInside(outline),
      index,
    })),
  );
  private readonly locator = $derived(this.named.length > 0 ? new Locator(this.named, ({ outline }) => outline) : null);

  readonly rooms: SiteRoom[] = $derived.by(() => {
    const rules = this.floor ? roomRulesOf(this.floor, project.request.options) : [];
    return this.named.map((room, index) => ({ ...room, rule: rules[index] }));
  });
  readonly doors: SiteDoor[] = $derived.by(() => {
    const states = this.floor ? doorStatesOf(this.floor, project.request.options) : [];
    return (this.floor?.doors ?? []).map((door, index) => ({
      name: this.nameOf(door),
      door,
      at: middleOf(door.span),
      state: door.entrance ? 'entrance' : states[index],
    }));
  });
  readonly selectedRoom: SiteRoom | null = $derived(
    view.selection?.kind === 'room' ? this.roomAt(view.selection.at) : null,
  );
  readonly selectedDoor: SiteDoor | null = $derived(
    view.selection?.kind === 'door' ? this.doorAt(view.selection.at) : null,
  );

  roomAt(point: Point): SiteRoom | null {
    const room = this.locator?.at(point);
    return room ? this.rooms[room.index] : null;
  }

  doorAt(point: Point): SiteDoor | null {
    const found = doorAt(point, this.floor?.doors ?? []);
    return this.doors.find(({ door }) => door === found) ?? null;
  }

  private nameOf({ span }: Door): string {
    const sides = [90, -90].map((turn) => pointAt(middleOf(span), degreesToward(...span) + turn, INTO_ROOM));
    return sides.map((side) => this.locator?.at(side)?.name ?? 'Outside').join(' – ');
  }
}

export const site = new Site();
