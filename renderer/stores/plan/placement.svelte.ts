import {
  BeamReach,
  devicesIn,
  edgesOf,
  heedsGiven,
  rangeOf,
  sightFloorOf,
  Visibility,
  type CatalogueDevice,
  type Device,
  type GivenDevice,
  type Point,
  type Ring,
} from '../../../core/index.ts';
import { facingOf, type DeviceSymbol } from '../../viewport/facing.ts';
import { site } from './site.svelte.ts';
import { doc } from '../document/document.svelte.ts';
import { given } from './given.svelte.ts';
import { project } from '../document/project.svelte.ts';
import { result } from './result.svelte.ts';
import { view } from '../ui/view.svelte.ts';

const MOST_VIEWS_KEPT = 2000;
const ALL_ROUND = [-180, 180] as const;

/** A device as the user handles it: one that was given, or one that the latest plan placed. */
export interface ShownDevice extends DeviceSymbol {
  id: string;
  /** The name of its item in the catalogue. */
  model?: string;
  /** Where a still device points, if that is known. */
  angle?: number;
  isGiven: boolean;
}

/** The devices on show in the Devices step. */
class Placement {
  /** Where a device would stand if the pointer let go now. It has no id if it is new. */
  held = $state.raw<{ id: string | null; at: Point } | null>(null);

  /** With those that the user has deleted since the plan was made, whose names must not go to others. */
  readonly withDeleted: ShownDevice[] = $derived.by(() => {
    const guards = heedsGiven(project.options.strategy) ? given.guards : [];
    const plan = project.usesGiven ? result.current : result.latest;
    const placed = plan?.schedule.devices.map(shownOf) ?? [];
    const byId = new Map(placed.map((device) => [device.id, device]));
    // What the plan had been given is on show only if it still is given.
    const taken = new Set([...guards, ...(plan?.options.guards ?? [])].map(({ id }) => id));
    const asGiven = (guard: GivenDevice): ShownDevice => {
      const planned = byId.get(guard.id);
      if (planned && result.current) return { ...planned, isGiven: true };
      return { ...guard, kind: guard.kind ?? this.itemOf(guard)?.kind ?? 'sweep', facing: null, isGiven: true };
    };
    return [...guards.map(asGiven), ...placed.filter(({ id }) => !taken.has(id))];
  });
  readonly devices: ShownDevice[] = $derived.by(() => {
    const deleted = new Set(project.options.avoid.map(String));
    return this.withDeleted.filter(({ at, isGiven }) => isGiven || !deleted.has(String(at)));
  });
  readonly selected: ShownDevice | null = $derived(this.devices.find(({ id }) => id === view.deviceId) ?? null);
  readonly heldId: string | null = $derived(this.held?.id ?? null);
  readonly walls = $derived(doc.floor?.parts.flat().flatMap(edgesOf) ?? []);
  private readonly catalogue = $derived(project.request.options.catalogue);
  /** What a device may be, where the plan is made from a catalogue. */
  readonly items: CatalogueDevice[] = $derived(devicesIn(this.catalogue ?? []));
  /** The item that the next added device will be. */
  itemToAdd: CatalogueDevice | undefined = $derived(
    this.items.find(({ kind }) => kind === 'sweep') ?? this.items.at(0),
  );

  /** As text, so that the floor is not cut again when another setting changes. */
  private readonly shutDoors = $derived(
    JSON.stringify(site.doors.filter(({ state }) => state === 'shut').map(({ door }) => door.span)),
  );
  private readonly look = $derived(
    viewsOf(doc.floor && new Visibility(sightFloorOf(doc.floor.parts, JSON.parse(this.shutDoors)))),
  );

  itemOf({ model }: { model?: string }): CatalogueDevice | undefined {
    return this.items.find(({ name }) => name === model);
  }

  /** A contact is in its door, which is no part of what can be seen. */
  isOnFloor({ at, kind }: ShownDevice): boolean {
    return !doc.floor || kind === 'contact' || this.look(at, Infinity, ALL_ROUND).length > 0;
  }

  /** What a device could reach, in convex pieces. None if it is off the floor, or covers no area. */
  reachOf({ at, kind, facing, model }: Omit<ShownDevice, 'id' | 'isGiven'>): Ring[] {
    if (kind === 'fixed' || kind === 'contact') return [];
    const item = this.itemOf({ model });
    const range = item ? rangeOf(item) : (project.options.range ?? Infinity);
    return this.look(at, range, (kind === 'view' ? facing : null) ?? ALL_ROUND);
  }
}

function shownOf(device: Device): ShownDevice {
  const { id, x, y, kind, model, keyframes } = device;
  const angle = isAimed(kind) ? keyframes[0].angle : undefined;
  return { id, at: [x, y], kind, model, angle, facing: facingOf(device), isGiven: false };
}

type Look = (at: Point, range: number, angles: readonly [number, number]) => Ring[];

function viewsOf(visibility: Visibility | null): Look {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- A cache, which is filled while figures are drawn.
  const kept = new Map<string, Ring[]>();
  return (at, range, angles) => {
    if (kept.size > MOST_VIEWS_KEPT) kept.clear();
    const key = String([at, range, angles]);
    const pieces =
      kept.get(key) ??
      new BeamReach(at, visibility?.from(at) ?? [], range < Infinity ? range : null).between(...angles);
    kept.set(key, pieces);
    return pieces;
  };
}

/** It points one way, and never turns. */
export function isAimed(kind: Device['kind']): boolean {
  return kind === 'view' || kind === 'fixed';
}

/** For ideal mounts the planner alone places fixed beams, because it is the columns and loops that call for them. */
export function isEditable({ isGiven, kind }: ShownDevice): boolean {
  return isGiven || kind === 'sweep' || project.plansAsBuilt;
}

/** A contact belongs to its door. */
export function isMovable(device: ShownDevice): boolean {
  return isEditable(device) && device.kind !== 'contact';
}

export const placement = new Placement();
