import { BoxIndex } from '../../geometry/box-index.ts';
import { boxArea, boxAround, centreOf, cornersOf, crosses, grown, holds, sizeOf } from '../../geometry/boxes.ts';
import { boundingBox, distance, type Box, type Segment } from '../../geometry/point.ts';
import { linesOf, totalLength } from '../../geometry/segments.ts';
import type { Curve } from '../drawing.ts';
import { Contacts } from './contacts.ts';
import type { PageText } from './texts.ts';

/** Points: 5 mm and 30 mm. */
const LARGEST_LETTER = 14;
const LARGEST_TAG = 85;
/** Points: a leaf of 0.7 m at 1:400. */
const SMALLEST_SWING = 5;
/** The share of its box that text covers. The names on a plan cover far less of it. */
const LEAST_TEXT = { tag: 0.1, table: 0.06 };
/** The share of the page's width and of its height that a frame spans. */
const FRAME_SPAN = 0.8;

/** Curves that touch one another and nothing else. */
interface Figure {
  curves: Curve[];
  box: Box;
  size: number;
}

/** The curves that belong to the sheet and not to the building: its frame and title block, tables, tags and lettering. */
export function findNotes(curves: readonly Curve[], texts: readonly PageText[], page: Box): Set<Curve> {
  // A dashed line may be a grid line, which would tie its bubble to the building.
  const figures = new Contacts(curves.filter(({ dashed }) => !dashed)).figures().map((members): Figure => {
    const box = boundingBox(members.flatMap(({ points }) => points));
    return { curves: members, box, size: Math.max(...sizeOf(box)) };
  });
  const letters = findLetters(figures);
  const words = new BoxIndex(
    [
      ...texts.map((text) => ({ at: text.at, area: text.width * text.height, text })),
      ...letters.map(({ box }) => ({ at: centreOf(box), area: boxArea(box), text: null })),
    ],
    ({ at }) => [at],
  );
  const textShare = (box: Box): number =>
    words
      .near(cornersOf(box))
      .filter(({ area, text }) => area < boxArea(box) && (!text || fitsIn(box, text)))
      .reduce((sum, { area }) => sum + area, 0) / boxArea(box);
  const isTag = ({ curves: own, box, size }: Figure): boolean =>
    size < LARGEST_TAG && textShare(box) > LEAST_TEXT.tag && !own.some(isSwing);
  const isTable = (figure: Figure): boolean => textShare(figure.box) > LEAST_TEXT.table && isRuled(figure);
  const textIndex = new BoxIndex(texts, ({ at }) => [at]);

  const inked = totalLength(curves.flatMap(linesOf));
  const notes = figures.filter((figure) => isTag(figure) || isTable(figure) || isFrame(figure, page, inked));
  return new Set([
    ...[...letters, ...notes].flatMap((figure) => figure.curves),
    ...curves.filter((curve) => isTagOutline(curve, textIndex)),
  ]);
}

/** An outline that fits closely round a text is a tag, even where it touches a wall or its leader. */
function isTagOutline({ points, closed, kind }: Curve, texts: BoxIndex<PageText>): boolean {
  if (!closed || kind !== 'line') return false;
  const box = boundingBox(points);
  const [short, long] = sizeOf(box).sort((a, b) => a - b);
  return texts
    .near([centreOf(box)], short / 4)
    .filter((text) => fitsIn(box, text))
    .some(({ width, height }) => short > height && short < 3.5 * height && long > width && long < width + 8 * height);
}

/** A tag is drawn to hold its text. The name of a shaft or a closet runs over its walls. */
function fitsIn(box: Box, { at: [x, y], heading, width, height }: PageText): boolean {
  const roomy = grown(box, height / 4);
  return [-width / 2, width / 2].every((ahead) => holds(roomy, [x + ahead * heading[0], y + ahead * heading[1]]));
}

/** A door's, and not the rounded corner of a tag. */
function isSwing({ arcs = [] }: Curve): boolean {
  return arcs.some(({ radius, sweepDegrees }) => radius > SMALLEST_SWING && sweepDegrees > 60 && sweepDegrees < 125);
}

/** Small figures that stand side by side. A column stands alone, or within its own casing. */
function findLetters(figures: readonly Figure[]): Figure[] {
  const small = new BoxIndex(
    figures.filter(({ size }) => size < LARGEST_LETTER),
    ({ box }) => cornersOf(box),
  );
  return small.items.filter(({ box, size }) =>
    small
      .near(cornersOf(box), size)
      .some((other) => !holds(box, centreOf(other.box)) && !holds(other.box, centreOf(box)) && other.size > size / 3),
  );
}

/** It spans the page, but leaves the middle to something else. */
function isFrame({ curves, box }: Figure, page: Box, inked: number): boolean {
  const [[width, height], [pageWidth, pageHeight]] = [sizeOf(box), sizeOf(page)];
  if (width < FRAME_SPAN * pageWidth || height < FRAME_SPAN * pageHeight) return false;
  const lines = curves.flatMap(linesOf);
  const middle = boxAround(centreOf(page), pageWidth / 3, pageHeight / 3);
  return totalLength(lines) < 0.75 * inked && !lines.some((line) => crosses(line, middle));
}

/** Nearly all of its lines run with the edges of the page. */
function isRuled({ curves }: Figure): boolean {
  const lines = curves.flatMap(linesOf);
  const isSquare = ([from, to]: Segment): boolean =>
    Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) < 0.01 * distance(from, to);
  const hasSwing = curves.some(({ arcs = [] }) => arcs.some(({ sweepDegrees }) => sweepDegrees < 125));
  return !hasSwing && totalLength(lines.filter(isSquare)) > 0.95 * totalLength(lines);
}
