import { NoPlanError } from '../errors.ts';
import { translate, type Point } from '../geometry/point.ts';
import { signedArea, type Ring } from '../geometry/ring.ts';
import type { Brief } from './brief.ts';
import { CoverSearch, greedyCover, strandedIn } from './cover.ts';
import type { Guard } from './guard.ts';
import { runOwss } from './owss.ts';
import type { Site } from './site.ts';

const MENDING_ROUNDS = 3;
const MOST_LISTED = 10;

/** Where the paper's standing assumptions fail, and the devices that would mend it. In the floor's own metres. */
export interface Shortfall {
  /** `stranded` has the ids of devices in the open there that no chain of sight joins to a wall. */
  spaces: { outline: Ring; at: Point; stranded: string[] }[];
  proposed: Guard[];
}

export class ShortfallError extends NoPlanError {
  override readonly name = 'ShortfallError';
  readonly shortfall: Shortfall;

  constructor(message: string, shortfall: Shortfall) {
    super(message);
    this.shortfall = shortfall;
  }
}

/** The site, if its devices can clear it. If not: with `mend` the site with a few more, else a `ShortfallError`. */
export function sufficient(site: Site, brief: Brief, mend: boolean): Site {
  const { blind } = runOwss(site, 'most', brief.progress);
  if (blind.length === 0) return site;
  const search = new CoverSearch(site, brief.intruderRadius, (corner) => (brief.mayMount(corner) ? 1 : Infinity));
  const chosen = search.search(greedyCover, MENDING_ROUNDS, (part) =>
    brief.progress('Looking for devices to add', part),
  );
  const mended = search.siteWith(chosen ?? []);
  const taken = new Set([...brief.guards, ...site.stations].map(({ id }) => id));
  let serial = 0;
  const added = mended.stations.slice(site.stations.length).map((station) => {
    while (taken.has(`N${++serial}`));
    return { ...station, id: `N${serial}` };
  });
  if (mend && chosen) return { ...site, stations: [...site.stations, ...added] };

  const spaces = blind
    .toSorted((a, b) => signedArea(b.ring) - signedArea(a.ring))
    .map((space) => ({ ...space, stranded: strandedIn(space, site).flatMap(({ id }) => id ?? []) }));
  const faults = spaces.map(({ ring, room, stranded }) =>
    stranded.length > 0
      ? `No device on a wall sees the group ${stranded.join(', ')}, which stands in the open near ${brief.describe(room)}.`
      : `No device sees ${Number(signedArea(ring).toPrecision(3))} m² around ${brief.describe(room)}.`,
  );
  const lines = [
    'These devices cannot clear the floor.',
    ...faults.slice(0, MOST_LISTED),
    ...(faults.length > MOST_LISTED ? [`${faults.length - MOST_LISTED} smaller spaces are unseen too.`] : []),
    ...(site.ground.fixedBeams.length > 0
      ? ['A device is taken to see no farther than the fixed beam of a hole.']
      : []),
    ...added.map(({ id, sight }) => `Proposed: ${id} at ${brief.describe(sight.eye)}.`),
  ];
  const onFloor = (point: Point): Point => translate(point, brief.origin);
  throw new ShortfallError(lines.join('\n'), {
    spaces: spaces.map(({ ring, room, stranded }) => ({ outline: ring.map(onFloor), at: onFloor(room), stranded })),
    proposed: added.map(({ id, sight }) => ({ id, at: onFloor(sight.eye) })),
  });
}
