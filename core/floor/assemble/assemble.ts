import { BoxIndex } from '../../geometry/box-index.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { edgesOf, perimeter, totalArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import { unite } from '../../geometry/clip.ts';
import { distinctSpans, doorSpans, isDoorWide, lookThrough, spansAcross, type Doorway } from '../rooms/doorways.ts';
import type { Edits } from '../linework/edits.ts';
import type { Enclosure } from '../envelope/enclose.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { middleOf } from '../../geometry/segments.ts';
import type { Linework } from '../linework/linework.ts';
import { closeNarrows } from './narrows.ts';
import type { Clues } from '../interpret/clues.ts';
import { isOutdoorName, mayNameRoom } from '../interpret/labels.ts';
import { holdsDisc, Locator, thicknessOf } from '../../geometry/polygon.ts';
import { straighten } from './straighten.ts';
import { couldBeRoom, judge, PERSON, toSpace, type Space } from './classify-spaces.ts';

const SPECK = { perimeter: 0.8, thickness: 0.02 };

export interface Assembly {
  /** As the lines were drawn, before `finish`. */
  rough: Polygon[];
  /** Every space within the envelope that could hold a person. */
  spaces: Space[];
  /** The others. */
  slivers: Polygon[];
  doorways: Doorway<Space>[];
}

/** Picks the spaces that are floor, and joins them through their doors. */
export function assemble(enclosure: Enclosure, linework: Linework, edits: Edits, { names, crosses }: Clues): Assembly {
  const bySize = groupBy(enclosure.spaces, holdsPerson);
  const spaces = withoutNarrows(bySize.get(true) ?? []).map(toSpace);
  const locator = new Locator(spaces, ({ outline }) => outline);
  const spaceAt = (point: Point): Space | 'outside' | null =>
    locator.at(point) ?? (enclosure.isOutside(point) ? 'outside' : null);
  const claim = (point: Point, by: Space['claim']): void => {
    const space = locator.at(point);
    if (space) space.claim = by;
  };
  for (const name of names)
    if ((mayNameRoom(name) && name.kind !== 'lift') || isOutdoorName(name)) claim(name.at, 'name');
  for (const point of edits.inside) claim(point, 'user');

  const candidates = new Set(spaces.filter((space) => space.claim === 'user' || couldBeRoom(space)));
  const roomAt = (point: Point): Space | 'outside' | null => {
    const space = spaceAt(point);
    return space === 'outside' || (space && candidates.has(space)) ? space : null;
  };
  const faces = new BoxIndex(
    [...candidates].flatMap(({ outline }) => outline.flatMap(edgesOf)),
    (edge) => edge,
  );
  const look = (span: Segment): Doorway<Space> => lookThrough(span, roomAt, faces);
  const opened = edits.openings.map(
    (opening) => [opening, ...spansAcross(opening)].map(look).find(({ cut }) => cut !== null) ?? look(opening),
  );
  const certain = [...opened, ...doorSpans(linework.leaves).map(look)];
  // A bare line may as well be an open leaf or a frame, so it counts only where it parts two spaces.
  const bare = linework.doorLines
    .filter(isDoorWide)
    .map(look)
    .filter(({ sides }) => sides.length === 2 && sides[0] !== sides[1]);
  const distinct = new Set([
    ...opened.map(({ span }) => span),
    ...distinctSpans([...certain, ...bare].map(({ span }) => span)),
  ]);
  const doorways = [...certain, ...bare].filter(({ span }) => distinct.has(span));
  for (const side of doorways.flatMap(({ sides }) => sides))
    if (side !== 'outside' && side.claim !== 'user') side.claim = 'door';

  judge(spaces, spaceAt, linework.loops, enclosure.seals, crosses);
  const floor = spaces.filter(({ verdict }) => verdict === 'floor').flatMap(({ outline }) => outline);
  const joined = unite([...floor, ...doorways.flatMap(({ cut }) => (cut ? [cut] : []))]);
  const middles = new BoxIndex(
    certain.map(({ span }) => middleOf(span)),
    (point) => [point],
  );
  return {
    rough: joined.map((polygon) => withoutSpecks(polygon, middles)),
    spaces,
    slivers: bySize.get(false) ?? [],
    doorways,
  };
}

/** Clean polygons with few corners, the largest first. */
export function finish(rough: readonly Polygon[]): Polygon[] {
  return straighten(withoutNarrows(rough)).sort((a, b) => totalArea([b]) - totalArea([a]));
}

function withoutNarrows(polygons: readonly Polygon[]): Polygon[] {
  return polygons.flatMap(closeNarrows).filter(holdsPerson);
}

function holdsPerson(polygon: Polygon): boolean {
  return holdsDisc(polygon, PERSON);
}

/** Neither a scrap of line nor the mark where a double door's leaves meet is an obstacle, and each would cost a device. */
function withoutSpecks(polygon: Polygon, doors: BoxIndex<Point>): Polygon {
  const isSpeck = (ring: Ring): boolean =>
    perimeter(ring) < SPECK.perimeter && (thicknessOf([ring]) < SPECK.thickness || doors.near(ring, 0.1).length > 0);
  return polygon.filter((ring) => !isSpeck(ring));
}
