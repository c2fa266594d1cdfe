import { NoPlanError } from '../../support/errors.ts';
import { translate, type Point } from '../../geometry/point.ts';
import { signedArea, type Ring } from '../../geometry/ring.ts';
import { shaken, type PlacementRequest } from '../request.ts';
import { CoverSearch, greedyCover, strandedIn } from './art-gallery.ts';
import type { GivenDevice } from '../given-device.ts';
import { runOwss } from './owss.ts';
import type { EquippedFloor } from './equipped-floor.ts';

const MENDING_ROUNDS = 3;
const MOST_LISTED = 10;

/** Where the paper's standing assumptions fail, and the devices that would mend it. In the floor's own metres. */
export interface Shortfall {
  /** `stranded` has the ids of devices in the open there that no chain of sight joins to a wall. */
  spaces: { outline: Ring; at: Point; stranded: string[] }[];
  proposed: GivenDevice[];
}

export class ShortfallError extends NoPlanError {
  override readonly name = 'ShortfallError';
  readonly shortfall: Shortfall;

  constructor(message: string, shortfall: Shortfall) {
    super(message);
    this.shortfall = shortfall;
  }
}

/** The floor as it is equipped, if those devices can clear it. If not: with `mend` a few more are added, else a `ShortfallError`. */
export function requireEnoughDevices(equipped: EquippedFloor, request: PlacementRequest, mend: boolean): EquippedFloor {
  const { blind } = runOwss(equipped, 'most', request.progress);
  if (blind.length === 0) return equipped;
  const search = new CoverSearch(equipped, request.intruderRadius, (corner) =>
    request.mayMount(corner) ? shaken(1, request) : Infinity,
  );
  const chosen = search.search(greedyCover, MENDING_ROUNDS, (part) =>
    request.progress('Looking for devices to add', part),
  );
  const mended = search.siteWith(chosen ?? []);
  const taken = new Set([...request.guards, ...equipped.devices].map(({ id }) => id));
  let serial = 0;
  const added = mended.devices.slice(equipped.devices.length).map((device) => {
    while (taken.has(`N${++serial}`));
    return { ...device, id: `N${serial}` };
  });
  if (mend && chosen) return { ...equipped, devices: [...equipped.devices, ...added] };

  const spaces = blind
    .toSorted((a, b) => signedArea(b.ring) - signedArea(a.ring))
    .map((space) => ({ ...space, stranded: strandedIn(space, equipped).flatMap(({ id }) => id ?? []) }));
  const faults = spaces.map(({ ring, room, stranded }) =>
    stranded.length > 0
      ? `No device on a wall sees the group ${stranded.join(', ')}, which stands in the open near ${request.describe(room)}.`
      : `No device sees ${Number(signedArea(ring).toPrecision(3))} m² around ${request.describe(room)}.`,
  );
  const notes = [
    ...(equipped.prepared.fixedBeams.length > 0
      ? ['A device is taken to see no farther than the fixed beam of a hole.']
      : []),
    ...added.map(({ id, sight }) => `Proposed: ${id} at ${request.describe(sight.eye)}.`),
  ];
  const onFloor = (point: Point): Point => translate(point, request.origin);
  throw shortfallError(faults, notes, {
    spaces: spaces.map(({ ring, room, stranded }) => ({ outline: ring.map(onFloor), at: onFloor(room), stranded })),
    proposed: added.map(({ id, sight }) => ({ id, at: onFloor(sight.eye) })),
  });
}

/** `faults` has a sentence for each space, the largest first. */
export function shortfallError(faults: string[], notes: string[], shortfall: Shortfall): ShortfallError {
  const lines = [
    'These devices cannot clear the floor.',
    ...faults.slice(0, MOST_LISTED),
    ...(faults.length > MOST_LISTED ? [`${faults.length - MOST_LISTED} smaller spaces are unseen too.`] : []),
    ...notes,
  ];
  return new ShortfallError(lines.join('\n'), shortfall);
}
