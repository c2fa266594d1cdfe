import { BoxIndex } from '../../geometry/box-index.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { contains, edgesOf } from '../../geometry/ring.ts';
import { doorAt, PICK_REACH } from '../rooms/doors.ts';
import { DOOR_WIDTH } from '../rooms/doorways.ts';
import { archways } from './archways.ts';
import { areaDoubt, type Findings } from './findings.ts';
import type { Doubt } from '../floor.ts';
import { phrase, type Lead, type Phrase, type Term } from '../phrase.ts';
import { crossedOut, passedOver, thickets } from './line-doubts.ts';
import { lostRooms } from './lost-rooms.ts';
import { lengthOf, middleOf } from '../../geometry/segments.ts';
import type { RoledLayer } from '../interpret/layer-evidence.ts';
import { Locator, pointInside } from '../../geometry/polygon.ts';
import { unmountableStretches } from '../assemble/unmountable.ts';
import { unusedLayerDoubts } from './unused-layers.ts';

const LISTED_STROKES = 3;

/** The doubts about particular places. */
export function floorDoubts(findings: Findings, layers: readonly RoledLayer[], idleErasures: Segment[]): Doubt[] {
  const floor = new Locator(findings.parts, (part) => part);
  const isFloor = (point: Point): boolean => floor.at(point) !== null;
  return [
    ...unmetEdits(findings, isFloor),
    ...idleStrokes(findings, idleErasures),
    ...unusedLayerDoubts(layers, findings.frame, isFloor),
    ...sheetDoubts(findings),
    ...outdoorDoubts(findings, isFloor),
    ...lostRooms(findings),
    ...closedGaps(findings),
    ...doorDoubts(findings),
    ...archways(findings),
    ...crossedOut(findings, isFloor),
    ...passedOver(findings, isFloor),
    ...thickets(findings),
    ...leftSolid(findings),
  ];
}

/** One rectangle may have erased hundreds of lines, so past a few they are one doubt. */
function idleStrokes({ frame }: Findings, strokes: readonly Segment[]): Doubt[] {
  const doubts = strokes.map((stroke) =>
    frame.doubt('unmet-edit', middleOf(stroke), (place) => phrase`There is no line to erase ${place}.`),
  );
  if (doubts.length <= LISTED_STROKES) return doubts;
  const words = frame.word(phrase`${doubts.length} erased lines are not on the layers in use.`);
  return [{ ...doubts[0], ...words, places: doubts.map(({ at }) => ({ at })) }];
}

function unmetEdits({ frame, edits, doors, doorways, parts }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const unmet = (points: Point[], say: (place: Term) => Phrase, lead?: Lead): Doubt[] =>
    points.map((point) => frame.doubt('unmet-edit', point, say, { lead }));
  const idle = doorways.filter(({ span, cut }) => cut === null && edits.openings.includes(span));
  return [
    ...unmet(
      idle.map(({ span }) => middleOf(span)),
      (place) => phrase`The opening ${place} cuts no wall between two rooms.`,
    ),
    ...unmet(
      edits.inside.filter((point) => !isFloor(point)),
      (place) => phrase`The inside ${place} is not floor: it lies in a wall, or no walls enclose it.`,
      'point',
    ),
    ...unmet(
      edits.outside.filter(isFloor),
      (place) => phrase`The outside ${place} is still floor: no wall parts it from an inside point.`,
      'point',
    ),
    ...unmet(
      edits.securedDoors.filter((point) => !doorAt(point, doors)),
      (place) => phrase`There is no door to secure within ${{ metres: PICK_REACH }} ${place}.`,
      'of',
    ),
    ...unmet(
      edits.forbidden
        .filter((span) => unmountableStretches(parts, [{ span, reason: 'forbidden' }]).length === 0)
        .map(middleOf),
      (place) => phrase`The stretch ${place} on which mounting is forbidden runs along no wall.`,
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
          const say = (): Phrase =>
            phrase`Plan ${index + 1} of ${plans.length} on this sheet (${title === null ? '' : `"${title}", `}${{ squareMetres: area }}) is swept apart from the others${{ flagAdvice: `; to plan it alone, give the region ${picked.join(',')}` }}.`;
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
            (where) => phrase`The ${where} was left out as no floor plan, because ${objection}.`,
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
          (where) => phrase`The ${where} was left out as the margin of the sheet or the site.`,
        ),
      ]
    : [];
  return [...several, ...border, ...others];
}

function outdoorDoubts({ frame, edits, enclosure }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const weighed = enclosure.verdicts.flatMap(({ area: { outline }, kind, reasons }) => {
    if (kind === 'indoors' || reasons.length === 0) return [];
    const why = new Intl.ListFormat('en-GB').format(reasons.slice(0, 3));
    if (kind === 'outdoors') {
      return [
        areaDoubt(
          frame,
          'taken-as-outdoors',
          outline,
          'inside',
          (where) => phrase`The ${where} was left out as outdoors or a void, because ${why}.`,
        ),
      ];
    }
    const say = (where: Phrase): Phrase =>
      phrase`The ${where} was kept as floor, but may be a courtyard, a terrace or a void: ${why}.`;
    return isFloor(pointInside(outline)) ? [areaDoubt(frame, 'may-be-outdoors', outline, 'outside', say)] : [];
  });
  const sheltered = enclosure.yards
    .filter((yard) => !edits.outside.some((point) => contains(yard, point)))
    .map((yard) =>
      areaDoubt(
        frame,
        'taken-as-outdoors',
        yard,
        'inside',
        (where) => phrase`The ${where} was left out as outdoors, though it is enclosed at least in part.`,
      ),
    );
  return [...weighed, ...sheltered];
}

/** Each wide gap is a doubt, and those no wider than a door are one together. */
function closedGaps({ frame, enclosure, parts }: Findings): Doubt[] {
  const boundary = new BoxIndex(parts.flat().flatMap(edgesOf), (edge) => edge);
  const gaps = enclosure.seals
    .filter((seal) => lengthOf(seal) >= DOOR_WIDTH.least && boundary.near([middleOf(seal)], 0.05).length > 0)
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const isWide = (gap: Segment): boolean => lengthOf(gap) > DOOR_WIDTH.most;
  const wide = gaps
    .filter(isWide)
    .map((gap) =>
      frame.doubt(
        'wide-gap',
        middleOf(gap),
        (place) =>
          phrase`A gap of ${{ metres: lengthOf(gap) }} in the outer wall ${place} was closed, and is taken as secured.`,
      ),
    );
  const narrow = gaps.filter((gap) => !isWide(gap)).map(middleOf);
  const say = (place: Term): Phrase =>
    narrow.length === 1
      ? phrase`A gap with no door drawn, ${place}, was taken for a secured entrance.`
      : phrase`${narrow.length} gaps with no door drawn, the widest ${place}, were taken for secured entrances.`;
  const places = narrow.map((at) => ({ at: frame.toMetres(at) }));
  return [...wide, ...narrow.slice(0, 1).map((at) => ({ ...frame.doubt('bare-entrance', at, say), places }))];
}

function doorDoubts({ frame, linework, doorways, clusters }: Findings): Doubt[] {
  const blind = doorways
    .filter(({ sides }) => sides.length < 2 || sides.every((side) => side === 'outside'))
    .map(({ span }) =>
      frame.doubt(
        'door-joins-nothing',
        middleOf(span),
        (place) => phrase`The door ${place} does not join two spaces, so a room may be missing there.`,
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
          phrase`No door joins the ${where} to the rest, so it is swept apart${{ advice: ': add an opening if there is one, or mark it as outside if it is no room' }}.`,
      ),
    );
  const guessed = doorways
    .filter(({ span, cut }) => cut !== null && linework.doorLines.includes(span))
    .map(({ span }) =>
      frame.doubt(
        'guessed-door',
        middleOf(span),
        (place) => phrase`A doorway was cut through the wall ${place}, where a door is marked with no swing.`,
      ),
    );
  return [...blind, ...apart, ...guessed];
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
              (where) => phrase`The ${where} has no door, and was left out as ${takenAs[verdict]}.`,
            ),
          ],
    );
}
