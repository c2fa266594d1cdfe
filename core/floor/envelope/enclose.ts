import { BoxIndex } from '../../geometry/box-index.ts';
import { stroke, without } from '../../geometry/clip.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { Locator, pointInside, thicknessOf } from '../../geometry/polygon.ts';
import { contains, edgesOf, signedArea, totalArea, type Polygon } from '../../geometry/ring.ts';
import { lengthOf, pointBeside } from '../../geometry/segments.ts';
import type { Clues } from '../interpret/clues.ts';
import { endCaps, spacesBetween } from '../interpret/free-space.ts';
import { isIndoorName, isOutdoorName, mayNameRoom } from '../interpret/labels.ts';
import { THIN_WALL, wallFaces } from '../interpret/wall-faces.ts';
import type { Edits } from '../linework/edits.ts';
import type { Closure, Linework } from '../linework/linework.ts';
import { gatherFacts } from './area-facts.ts';
import { cutIntoAreas } from './areas.ts';
import { findEnvelope, type Envelope } from './envelope.ts';
import { findSheetBorder, within } from './sheet-border.ts';
import { weighAreas, type Verdict } from './weigh-areas.ts';

/** How far a door or a pane may lie behind the facade and still be part of it, in metres. */
const DEPTHS = [0.03, 0.1, 0.2, 0.3, 0.4];

export interface Enclosure extends Envelope {
  /** The spaces within the envelope: rooms, and the insides of walls. */
  spaces: Polygon[];
  /** What is drawn across gaps in the envelope. */
  closures: Closure[];
  /** The space between the building and a border round the sheet or the site, which was left out. */
  margin: Polygon | null;
  verdicts: Verdict[];
}

/** Cuts the drawing into areas with every door shut, decides which are outdoors, and opens the doors between the others. */
export function enclose(linework: Linework, edits: Edits, clues: Clues, margin: Polygon | null = null): Enclosure {
  const { walls, glass, solids, leaves } = linework;
  const { inside } = edits;
  const fixed = [...walls, ...glass, ...endCaps(walls)];
  const spacesWith = (closures: readonly Closure[]): Polygon[] =>
    spacesBetween([...fixed, ...closures.map(({ line }) => line)], solids);
  const drawn = [...linework.closures, ...leaves.map((line): Closure => ({ line, material: 'door' }))];
  const asDrawn = spacesWith(drawn);
  const border = margin ? null : findSheetBorder(asDrawn, linework);
  if (border && !inside.some((point) => contains(border, point)))
    return enclose(within(border[0], linework), edits, clues, border);

  const namedAt = (test: typeof isIndoorName): Point[] => clues.names.filter(test).map(({ at }) => at);
  const voids = [...edits.outside, ...namedAt(({ kind }) => kind === 'void'), ...clues.holes.map(({ knee }) => knee)];
  const rims = voids
    .flatMap((point) => rimAround(point, asDrawn, clues))
    .map((line): Closure => ({ line, material: 'edge' }));
  const shut = [...drawn, ...rims];
  const allShut = rims.length > 0 ? spacesWith(shut) : asDrawn;
  const marks = { inside, named: namedAt(mayNameRoom), outdoors: [] };
  const ground = findEnvelope(allShut, marks);
  const areas = cutIntoAreas([...allShut.slice(1), ...ground.sheltered()], {
    inside: [...inside, ...namedAt(isIndoorName)],
    outside: [...edits.outside, ...namedAt(isOutdoorName)],
  });
  const verdicts = weighAreas(gatherFacts(areas, linework, clues, ground), edits);
  const outdoors = verdicts.filter(({ kind }) => kind === 'outdoors').map(({ area }) => area.outline);
  const yards = new Locator(outdoors, (area) => area);
  const isOutside = (point: Point): boolean => ground.isOutside(point) || yards.at(point) !== null;

  const locator = new Locator(allShut, (space) => space);
  const closures = shut.filter(
    ({ line }) => facesOutside(line, isOutside) && !standsInRoom(line, locator, isOutside).includes(true),
  );
  const opened = closures.length === shut.length ? allShut : spacesWith(closures);
  // Opening a door must not let the outdoors in, so the gaps are sought again.
  const envelope = opened === allShut && outdoors.length === 0 ? ground : findEnvelope(opened, { ...marks, outdoors });
  const strays = findStrays(linework.cluttered, opened, envelope.isOutside);
  const lines = [...fixed, ...closures.map(({ line }) => line)].filter((line) => !strays.has(line));
  const spaces = spacesBetween([...lines, ...envelope.seals], solids)
    .slice(1)
    .filter((space) => !envelope.isOutside(pointInside(space)));
  return { ...envelope, spaces, closures, margin, verdicts };
}

/** The lines at which a void ends short of the walls, so that the galleries round it stay: a railing, or its sign. */
function rimAround(point: Point, spaces: readonly Polygon[], { edges, crosses, holes }: Clues): Segment[] {
  const space = spaces.find((each) => contains(each, point));
  if (!space) return [];
  const isPart = (size: number): boolean => size < 0.8 * totalArea([space]);
  const cross = [...crosses, ...holes.map(({ outline }) => outline)].find(
    (ring) => contains([ring], point) && isPart(Math.abs(signedArea(ring))),
  );
  if (cross) return edgesOf(cross);
  const railed = without(space, stroke(edges, 0.03)).find((piece) => contains(piece, point));
  if (!railed || !isPart(totalArea([railed])) || thicknessOf(railed) < 0.8) return [];
  const rim = new BoxIndex(railed.flatMap(edgesOf), (edge) => edge);
  return edges.filter((edge) => rim.near(edge, 0.05).length > 0);
}

function besideLine(line: Segment, depth: number): [left: Point, right: Point][] {
  return [0.5, 0.15, 0.85].map((share) => [
    pointBeside(line, share * lengthOf(line), depth),
    pointBeside(line, share * lengthOf(line), -depth),
  ]);
}

function facesOutside(line: Segment, isOutside: (point: Point) => boolean): boolean {
  return DEPTHS.some((depth) => besideLine(line, depth).flat().some(isOutside));
}

/** At each of three places along the line, whether the same indoor space lies on both sides. */
function standsInRoom(line: Segment, locator: Locator<Polygon>, isOutside: (point: Point) => boolean): boolean[] {
  return besideLine(line, DEPTHS[0]).map(([left, right]) => {
    const space = locator.at(left);
    return space !== null && space === locator.at(right) && !isOutside(left) && !isOutside(right);
  });
}

/** Among double-line walls, a line with the same room on both sides is no face of a wall. */
function findStrays(
  lines: readonly Segment[],
  spaces: readonly Polygon[],
  isOutside: (point: Point) => boolean,
): Set<Segment> {
  if (lines.length === 0) return new Set();
  const locator = new Locator(spaces, (space) => space);
  const paired = wallFaces(lines, THIN_WALL);
  return new Set(lines.filter((line) => !paired.has(line) && !standsInRoom(line, locator, isOutside).includes(false)));
}
