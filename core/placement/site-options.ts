import type { Point } from '../geometry/point.ts';
import type { Catalogue } from '../schedule/hardware/catalogue.ts';
import type { GivenDevice } from './given-device.ts';

export const DOOR_STATES = ['shut', 'open'] as const;
export const ROOM_RULES = ['ordinary', 'private', 'left-out', 'way-in'] as const;

export type RoomRule = (typeof ROOM_RULES)[number];

/** How the site will be built and used. Lengths and places are metres. With all at their defaults, mounts are ideal. */
export interface SiteOptions {
  /** From a lens to any wall or shut door. */
  standoff: number;
  /** How far a lens may be from its stated place. */
  positionError: number;
  /** Interior doors that are not secured may be shut, but for those that `doorStates` holds open. */
  shutDoors: boolean;
  /** Each is for the door nearest to its place. A secured door is a wall, and so an edit of the floor. */
  doorStates: readonly { at: Point; state: (typeof DOOR_STATES)[number] }[];
  /** A sweeper sees nobody nearer than this. */
  near: number;
  /** Degrees from the top of a sweeper's picture to the bottom. With the mounting height, this gives `near`. */
  verticalView: number | null;
  /** What one door contact costs, where there is no catalogue. */
  contactPrice: number | null;
  /** Each is for the room that holds its place, and outranks what the room's name suggests. */
  roomRules: readonly { at: Point; rule: RoomRule }[];
  /** The devices to choose from. Without it, sweepers are as the device model says. */
  catalogue: Catalogue | null;
  /** The devices of the plan before an edit. Each keeps its id, place and aim if the new plan has a use for it. */
  previous: readonly GivenDevice[];
  /** Places from which the user has removed a device. No new one is put there. */
  avoid: readonly Point[];
}

export const IDEAL_SITE: SiteOptions = {
  standoff: 0,
  positionError: 0,
  shutDoors: false,
  doorStates: [],
  near: 0,
  verticalView: null,
  contactPrice: null,
  roomRules: [],
  catalogue: null,
  previous: [],
  avoid: [],
};

/** Whether a plan must hold on the site as built. If not, it is for ideal mounts, with every door held open. */
export function isAsBuilt(options: SiteOptions & { guards?: readonly GivenDevice[] }): boolean {
  const { standoff, positionError, near, shutDoors, verticalView, catalogue, guards = [] } = options;
  if (standoff > 0 || positionError > 0 || near > 0 || shutDoors || verticalView !== null || catalogue !== null)
    return true;
  const hasRules =
    options.doorStates.some(({ state }) => state === 'shut') ||
    options.roomRules.some(({ rule }) => rule !== 'ordinary');
  const isEdited = options.previous.length > 0 || options.avoid.length > 0;
  return hasRules || isEdited || guards.some(({ kind }) => kind === 'view' || kind === 'contact');
}
