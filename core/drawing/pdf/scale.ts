import { BoxIndex } from '../../geometry/box-index.ts';
import { sizeOf } from '../../geometry/boxes.ts';
import { translate, type Box, type Segment } from '../../geometry/point.ts';
import { across, along, thinOut, weightedMedian } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { PageScale } from '../drawing.ts';
import { formatScale, METRES_PER_POINT, parseImperialLength, ratiosIn } from './scale-text.ts';
import type { PageText } from './texts.ts';

/** Smaller ratios are those of slopes and details, and larger ones those of maps. */
const PLAN_RATIOS = { least: 15, most: 2500 };
const AGREEMENT = 0.015;
const LEAST_PAIRS = 3;
/** Of all pairs of neighbouring numbers. Room numbers agree now and then by chance. */
const LEAST_AGREEING = 0.3;
const MOST_NUMBERS = 2000;
const MOST_OFFERED = 4;
/** The long side of A0, in points. Each next size is shorter by √2. */
const A0 = 3370;

/** The scales that a page states, and the one that its dimensions measure. */
export function scalesOf(texts: readonly PageText[], page: Box): PageScale[] {
  const stated = statedScales(texts, page);
  const measured = measuredScale(texts);
  if (!measured) return stated;
  const confirmed = stated.find(({ metresPerUnit }) => agree(metresPerUnit, measured.metresPerUnit));
  if (!confirmed) return [measured, ...stated];
  const sure = { ...confirmed, reason: `${confirmed.reason}, and ${measured.reason}`, isSure: true };
  return [sure, ...stated.filter((scale) => scale !== confirmed)];
}

function statedScales(texts: readonly PageText[], page: Box): PageScale[] {
  const mentions = texts.flatMap(({ text, heading }) =>
    ratiosIn(text)
      .filter((ratio) => ratio >= PLAN_RATIOS.least && ratio <= PLAN_RATIOS.most)
      .map((ratio) => {
        const size = /\bA([0-4])\b/.exec(text)?.[1];
        const shrunk = size === undefined ? 1 : A0 / Math.SQRT2 ** Number(size) / Math.max(...sizeOf(page));
        const isResized = Math.abs(shrunk - 1) > 0.05;
        return {
          metresPerUnit: ratio * METRES_PER_POINT * (isResized ? shrunk : 1),
          reason: `the page says “${text.slice(0, 40)}”${isResized ? `, but is not of size A${size}` : ''}`,
          // A row of scale bars up the margin is part of the blank sheet.
          weight: heading[0] > 0.9 ? 1 : 0.1,
        };
      }),
  );
  const weightOf = (alike: typeof mentions): number => alike.reduce((sum, { weight }) => sum + weight, 0);
  return [...groupBy(mentions, ({ metresPerUnit }) => formatScale(metresPerUnit)).values()]
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, MOST_OFFERED)
    .map(([{ metresPerUnit, reason }]) => ({ metresPerUnit, reason, isSure: false }));
}

/** In a chain of dimensions, the middles of two neighbours a and b lie (a + b) / 2 apart. */
function measuredScale(texts: readonly PageText[]): PageScale | null {
  const imperial = texts.flatMap((text) => withFigure(text, parseImperialLength(text.text)));
  const isImperial = imperial.length > LEAST_PAIRS;
  const numbers = isImperial ? imperial : texts.flatMap((text) => withFigure(text, parseFigure(text.text)));
  const lengths = new BoxIndex(thinOut(numbers, MOST_NUMBERS), ({ at }) => [at]);
  const pairs = lengths.items.flatMap(({ text, at, heading, height, figure }) => {
    const baseline: Segment = [at, translate(at, heading)];
    const [next] = lengths
      .near([at, translate(at, [200 * height * heading[0], 200 * height * heading[1]])], height)
      .filter((other) => other.heading[0] * heading[0] + other.heading[1] * heading[1] > 0.999)
      .filter((other) => Math.abs(across(baseline, other.at)) < height / 3 && along(baseline, other.at) > height)
      .sort((a, b) => along(baseline, a.at) - along(baseline, b.at));
    // Rooms of one size in a row are numbered in steps of one or two.
    if (!next || (/^\d+$/.test(text) && [1, 2].includes(Math.abs(next.figure - figure)))) return [];
    const mean = (figure + next.figure) / 2;
    return [{ mean, scale: mean / along(baseline, next.at) }];
  });
  const [agreeing = []] = pairs
    .map(({ scale }) => pairs.filter((other) => agree(scale, other.scale)))
    .sort((a, b) => b.length - a.length);
  if (agreeing.length < Math.max(LEAST_PAIRS, LEAST_AGREEING * pairs.length)) return null;
  const median = (key: 'mean' | 'scale'): number =>
    weightedMedian(agreeing.map((pair) => ({ value: pair[key], weight: 1 }))) ?? 0;
  // Metric dimensions name no unit, so it is the one in which they are of the size of rooms.
  const unit = isImperial || median('mean') < 40 ? 1 : median('mean') < 900 ? 0.01 : 0.001;
  const reason = `${agreeing.length} pairs of dimensions fit this scale`;
  return { metresPerUnit: unit * median('scale'), reason, isSure: false };
}

function withFigure(text: PageText, figure: number | null): (PageText & { figure: number })[] {
  return figure ? [{ ...text, figure }] : [];
}

/** As `3600`, `3,600` or `3,60`. Single digits number the grid. */
function parseFigure(text: string): number | null {
  const plain = text.replace(/(?<=^\d{1,2})[ ,.](?=\d{3}$)/, '').replace(',', '.');
  return plain.length > 1 && /^(0\.\d\d?|[1-9]\d{0,4}(\.\d\d?)?)$/.test(plain) ? Number(plain) : null;
}

function agree(a: number, b: number): boolean {
  return Math.abs(a / b - 1) < AGREEMENT;
}
