import { edgesOf, BeamReach, Visibility, type Device, type Point, type Ring } from '../../../core/index.ts';
import { heedsGiven } from '../../text/strategies.ts';
import { doc } from '../document/document.svelte.ts';
import { given } from './given.svelte.ts';
import { project } from '../document/project.svelte.ts';
import { result } from './result.svelte.ts';
import { view } from '../ui/view.svelte.ts';

const MOST_VIEWS_KEPT = 2000;

/** A device as the user handles it: one that was given, or one that the latest plan placed. */
export interface ShownDevice {
  id: string;
  at: Point;
  kind: Device['kind'];
  isGiven: boolean;
}

/** The devices on show in the Devices step. */
class Placement {
  /** Where a device would stand if the pointer let go now. It has no id if it is new. */
  held = $state.raw<{ id: string | null; at: Point } | null>(null);

  readonly devices: ShownDevice[] = $derived.by(() => {
    const guards = heedsGiven(project.options.strategy) ? given.guards : [];
    const plan = project.usesGiven ? result.current : result.latest;
    const kinds = new Map(plan?.schedule.devices.map(({ id, kind }) => [id, kind]));
    // What the plan had been given is on show only if it still is given.
    const taken = new Set([...guards, ...(plan?.options.guards ?? [])].map(({ id }) => id));
    const planned = plan?.schedule.devices.filter(({ id }) => !taken.has(id)) ?? [];
    return [
      ...guards.map(({ id, at }): ShownDevice => ({ id, at, kind: kinds.get(id) ?? 'sweep', isGiven: true })),
      ...planned.map(({ id, x, y, kind }): ShownDevice => ({ id, at: [x, y], kind, isGiven: false })),
    ];
  });
  readonly selected: ShownDevice | null = $derived(this.devices.find(({ id }) => id === view.deviceId) ?? null);
  readonly heldId: string | null = $derived(this.held?.id ?? null);
  readonly walls = $derived(doc.floor?.parts.flat().flatMap(edgesOf) ?? []);

  private readonly visibility = $derived(doc.floor && new Visibility(doc.floor.parts));
  private readonly range = $derived(project.options.range);
  private readonly look = $derived(viewsOf(this.visibility, this.range));

  /** What a device there reaches, in convex pieces. None if the place is not on the floor. */
  viewFrom(at: Point): Ring[] {
    return this.look(at);
  }
}

function viewsOf(visibility: Visibility | null, range: number | null): (at: Point) => Ring[] {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- A cache, which is filled while figures are drawn.
  const kept = new Map<string, Ring[]>();
  return (at) => {
    if (kept.size > MOST_VIEWS_KEPT) kept.clear();
    const pieces = kept.get(String(at)) ?? new BeamReach(at, visibility?.from(at) ?? [], range).between(-180, 180);
    kept.set(String(at), pieces);
    return pieces;
  };
}

/** The planner alone places fixed beams, because it is the columns and loops that call for them. */
export function isMovable({ isGiven, kind }: ShownDevice): boolean {
  return isGiven || kind === 'sweep';
}

export const placement = new Placement();
