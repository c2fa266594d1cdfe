import { BoxIndex } from '../geometry/box-index.ts';
import { distance, type Point, type Segment } from '../geometry/point.ts';
import { contains, edgesOf, totalArea, type Polygon } from '../geometry/ring.ts';
import type { Assembly } from './assemble.ts';
import { centresOfDisc, grow } from './clip.ts';
import { doorAt, PICK_REACH } from './doors.ts';
import { DOOR_WIDTH } from './doorways.ts';
import type { Edits } from './edits.ts';
import type { Enclosure } from './enclose.ts';
import type { Door, Doubt, Room } from './floor.ts';
import type { Frame } from './frame.ts';
import { areParallel, lengthOf, middleOf, pointBeside } from './lines.ts';
import type { Linework } from './linework.ts';
import type { Cluster } from './plans.ts';
import type { RoledLayer } from './roles.ts';
import { Locator, pointInside } from './shape.ts';
import { unusedLayerDoubts } from './unused-layers.ts';

/** An unnamed room that holds a disc of this diameter, in metres, with no column in it, may have no roof. */
const COURTYARD_SPAN = 15;
const SHORTEST_CROSS = 2;
const SHORTEST_PARTITION = 1;
const THICKET = 0.8;
const LISTED_OF_A_KIND = 12;

/** All that was found, in local metres. */
export interface Findings extends Assembly {
  frame: Frame;
  edits: Edits;
  linework: Linework;
  enclosure: Enclosure;
  clusters: Cluster[];
  parts: Polygon[];
  rooms: Room[];
  doors: Door[];
}

/** The doubts about particular places, the gravest kinds first. */
export function floorDoubts(findings: Findings, layers: readonly RoledLayer[]): Doubt[] {
  const floor = new Locator(findings.parts, (part) => part);
  const isFloor = (point: Point): boolean => floor.at(point) !== null;
  return [
    ...unmetEdits(findings, isFloor),
    ...unusedLayerDoubts(layers, findings.frame, isFloor),
    ...sheetDoubts(findings),
    ...leftOutdoors(findings),
    ...condense(wideGaps(findings), 'wide gaps in the outer wall were closed'),
    ...doorDoubts(findings),
    ...mayNotBeFloor(findings, isFloor),
    ...passedOver(findings, isFloor),
    ...condense(thickets(findings), 'areas that are full of lines were left out'),
    ...condense(
      leftSolid(findings),
      'spaces with no door, none thicker than those above, were left out as walls and piers',
    ),
  ];
}

/** Past the first few, doubts of one kind become a single one that keeps all their places. */
function condense(doubts: Doubt[], what: string): Doubt[] {
  const rest = doubts.slice(LISTED_OF_A_KIND);
  if (rest.length < 2) return doubts;
  const [{ kind, at }] = rest;
  const places = rest.map(({ at, outline }) => (outline ? { at, outline } : { at }));
  return [...doubts.slice(0, LISTED_OF_A_KIND), { kind, message: `${rest.length} more ${what}.`, at, places }];
}

/** A doubt about an area, mended by marking a point of it. `say` is given "12 m² at (x, y)". */
function areaDoubt(
  frame: Frame,
  kind: string,
  outline: Polygon,
  mark: 'inside' | 'outside' | null,
  say: (where: string) => string,
): Doubt {
  const at = pointInside(outline);
  const area = totalArea([outline]);
  const mend = mark === 'inside' ? { inside: frame.toDrawing(at) } : { outside: frame.toDrawing(at) };
  return frame.doubt(
    kind,
    at,
    (place) => say(`${area.toFixed(area < 10 ? 1 : 0)} m² at ${place}`),
    mark === null ? { outline } : { outline, mend },
  );
}

function unmetEdits({ frame, edits, doors, doorways }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const unmet = (points: Point[], say: (place: string) => string): Doubt[] =>
    points.map((point) => frame.doubt('unmet-edit', point, say));
  const idle = doorways.filter(({ span, cut }) => cut === null && edits.openings.includes(span));
  return [
    ...unmet(
      idle.map(({ span }) => middleOf(span)),
      (place) => `The opening at ${place} cuts no wall between two rooms.`,
    ),
    ...unmet(
      edits.inside.filter((point) => !isFloor(point)),
      (place) => `The inside point ${place} is not floor: it lies in a wall, or no walls enclose it.`,
    ),
    ...unmet(
      edits.outside.filter(isFloor),
      (place) => `The outside point ${place} is still floor: no wall parts it from an inside point.`,
    ),
    ...unmet(
      edits.securedDoors.filter((point) => !doorAt(point, doors)),
      (place) => `There is no door to secure within ${PICK_REACH} m of ${place}.`,
    ),
  ];
}

function sheetDoubts({ frame, clusters, enclosure: { margin } }: Findings): Doubt[] {
  const plans = clusters.filter(({ objection }) => objection === null);
  const several =
    plans.length < 2
      ? []
      : plans.map(({ parts, region, title, area }, index) => {
          const picked = frame.regionToDrawing(region);
          const say = (): string =>
            `Plan ${index + 1} of ${plans.length} on this sheet (${title === null ? '' : `"${title}", `}${area.toFixed(0)} m²) is swept apart from the others; to plan it alone, give the region ${picked.join(',')}.`;
          return frame.doubt('several-plans', pointInside(parts[0]), say, { mend: { region: picked } });
        });
  const others = clusters.flatMap(({ parts, objection }) =>
    objection === null
      ? []
      : parts.map((part) =>
          areaDoubt(
            frame,
            'not-a-plan',
            part,
            'inside',
            (where) => `The ${where} was left out as no floor plan, because ${objection}.`,
          ),
        ),
  );
  const border = margin
    ? [
        areaDoubt(
          frame,
          'not-a-plan',
          margin,
          'inside',
          (where) => `The ${where} was left out as the margin of the sheet or the site.`,
        ),
      ]
    : [];
  return [...several, ...border, ...others];
}

function leftOutdoors({ frame, edits, enclosure }: Findings): Doubt[] {
  return enclosure.yards
    .filter((yard) => !edits.outside.some((point) => contains(yard, point)))
    .map((yard) =>
      areaDoubt(
        frame,
        'taken-as-outdoors',
        yard,
        'inside',
        (where) => `The ${where} was left out as outdoors, though it is enclosed at least in part.`,
      ),
    );
}

function wideGaps({ frame, enclosure, parts }: Findings): Doubt[] {
  const boundary = new BoxIndex(parts.flat().flatMap(edgesOf), (edge) => edge);
  return enclosure.seals
    .filter((seal) => lengthOf(seal) > DOOR_WIDTH.most && boundary.near([middleOf(seal)], 0.05).length > 0)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .map((seal) =>
      frame.doubt(
        'wide-gap',
        middleOf(seal),
        (place) =>
          `A gap of ${lengthOf(seal).toFixed(1)} m in the outer wall at ${place} was closed, and is taken as secured.`,
      ),
    );
}

function doorDoubts({ frame, linework, doorways, clusters }: Findings): Doubt[] {
  const blind = doorways
    .filter(({ sides }) => sides.length < 2 || sides.every((side) => side === 'outside'))
    .map(({ span }) =>
      frame.doubt(
        'door-joins-nothing',
        middleOf(span),
        (place) => `The door at ${place} does not join two spaces, so a room may be missing there.`,
      ),
    );
  const apart = clusters
    .filter(({ objection }) => objection === null)
    .flatMap(({ parts }) => parts.slice(1))
    .map((part) =>
      areaDoubt(
        frame,
        'no-door',
        part,
        'outside',
        (where) =>
          `No door joins the ${where} to the rest, so it is swept apart: add an opening if there is one, or mark it as outside if it is no room.`,
      ),
    );
  const guessed = doorways
    .filter(({ span, cut }) => cut !== null && linework.doorLines.includes(span))
    .map(({ span }) =>
      frame.doubt(
        'guessed-door',
        middleOf(span),
        (place) => `A doorway was cut through the wall at ${place}, where a door is marked with no swing.`,
      ),
    );
  return [...blind, ...apart, ...guessed];
}

function mayNotBeFloor({ frame, edits, rooms, linework }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const courtyards = rooms
    .filter(({ name, outline }) => name === null && totalArea([outline]) > COURTYARD_SPAN ** 2)
    .flatMap(({ outline }) => centresOfDisc(outline, COURTYARD_SPAN))
    .flatMap((centres) => grow(centres, COURTYARD_SPAN / 2))
    .filter((outline) => !edits.inside.some((point) => contains(outline, point)))
    .map((outline) =>
      areaDoubt(
        frame,
        'may-be-outdoors',
        outline,
        'outside',
        (where) => `The ${where} was kept as floor, but is wide enough to be a courtyard.`,
      ),
    );
  const voids = crossings(linework.drawn)
    .filter((at) => isFloor(at) && !edits.inside.some((point) => distance(point, at) < 1))
    .map((at) =>
      frame.doubt(
        'may-be-void',
        at,
        (place) => `The space at ${place} was kept as floor, but is crossed out like a shaft or a void.`,
        { mend: { outside: frame.toDrawing(at) } },
      ),
    );
  return [...courtyards, ...voids];
}

/** The middles of the diagonals of rectangles. */
function crossings(lines: readonly Segment[]): Point[] {
  const long = lines.filter((line) => lengthOf(line) >= SHORTEST_CROSS);
  const middles = new BoxIndex([...long.keys()], (rank) => [middleOf(long[rank])]);
  return long
    .filter((line, rank) =>
      middles
        .near([middleOf(line)], 0.05)
        .some(
          (other) =>
            other > rank && !areParallel(line, long[other]) && Math.abs(lengthOf(line) - lengthOf(long[other])) < 0.1,
        ),
    )
    .map(middleOf);
}

/** Lines that were taken for no barrier, though a beam would stop at them if they are one. */
function passedOver({ frame, linework, doors }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const doorIndex = new BoxIndex(doors, ({ span }) => span);
  const ignored = [
    ...linework.cluttered,
    ...linework.closures.filter(({ material }) => material !== 'door').map(({ line }) => line),
  ]
    .filter((line) => lengthOf(line) >= SHORTEST_PARTITION && doorIndex.near([middleOf(line)], 0.3).length === 0)
    .filter((line) => [-0.01, 0, 0.01].every((left) => isFloor(pointBeside(line, lengthOf(line) / 2, left))))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  if (ignored.length === 0) return [];
  const places = [...new Set(ignored)].map((line) => ({ at: frame.toMetres(middleOf(line)) }));
  const say = (place: string): string =>
    `Lines on the floor (${places.length}, the longest at ${place}) were taken for steps, fittings or open doors: add a wall along any that is a partition.`;
  return [{ ...frame.doubt('ignored-lines', middleOf(ignored[0]), say), places }];
}

/** Stairs, hatching or fittings on a wall layer cut an area into strips, each of which looks like the inside of a wall. */
function thickets({ frame, slivers }: Findings): Doubt[] {
  const cores = grow(grow(slivers.flat(), 0.04).flat(), -THICKET / 2 - 0.04);
  return grow(cores.flat(), THICKET / 2).map((outline) =>
    areaDoubt(
      frame,
      'full-of-lines',
      outline,
      null,
      (where) =>
        `The ${where} is so full of lines that it was left out as a wall: erase them if they are steps or fittings.`,
    ),
  );
}

function leftSolid({ frame, spaces }: Findings): Doubt[] {
  const takenAs = {
    solid: 'a pier or the inside of a wall',
    shaft: 'a shaft',
    detached: 'something that stands outdoors',
    alley: 'the way between two buildings',
  };
  return spaces
    .toSorted((a, b) => b.thickness - a.thickness)
    .flatMap(({ outline, verdict }) =>
      verdict === null || verdict === 'floor'
        ? []
        : [
            areaDoubt(
              frame,
              'left-out',
              outline,
              'inside',
              (where) => `The ${where} has no door, and was left out as ${takenAs[verdict]}.`,
            ),
          ],
    );
}
