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
  const lengths = new BoxIndex(thinOut(lengthsAmong(texts), MOST_NUMBERS), ({ at }) => [at]);
  const scales = lengths.items.flatMap(({ at, heading, height, metres, figure }) => {
    const baseline: Segment = [at, translate(at, heading)];
    const [next] = lengths
      .near([at, translate(at, [200 * height * heading[0], 200 * height * heading[1]])], height)
      .filter((other) => other.heading[0] * heading[0] + other.heading[1] * heading[1] > 0.999)
      .filter((other) => Math.abs(across(baseline, other.at)) < height / 3 && along(baseline, other.at) > height)
      .sort((a, b) => along(baseline, a.at) - along(baseline, b.at));
    // Rooms of one size in a row are numbered in steps of one or two.
    if (!next || [1, 2].includes(Math.abs(next.figure - figure))) return [];
    return [(metres + next.metres) / 2 / along(baseline, next.at)];
  });
  const [agreeing = []] = scales
    .map((scale) => scales.filter((other) => agree(scale, other)))
    .sort((a, b) => b.length - a.length);
  const metresPerUnit = weightedMedian(agreeing.map((value) => ({ value, weight: 1 })));
  if (metresPerUnit === null || agreeing.length < Math.max(LEAST_PAIRS, LEAST_AGREEING * scales.length)) return null;
  return { metresPerUnit, reason: `${agreeing.length} pairs of dimensions fit this scale`, isSure: false };
}

/** Metric dimensions name no unit, so it is the one in which the middle one is of the size of a room. */
function lengthsAmong(texts: readonly PageText[]): (PageText & { metres: number; figure: number })[] {
  const imperial = texts.flatMap((text) => {
    const metres = parseImperialLength(text.text);
    return metres ? [{ ...text, metres, figure: NaN }] : [];
  });
  const metric = texts
    .map((text) => ({ ...text, text: text.text.replace(/(?<=^\d{1,2})[ ,.](?=\d{3}$)/, '').replace(',', '.') }))
    .filter(({ text }) => /^(0\.\d\d?|[1-9]\d{0,4}(\.\d\d?)?)$/.test(text))
    .map((text) => ({ ...text, figure: Number(text.text) }))
    // Single digits number the grid.
    .filter(({ text }) => text.length > 1);
  if (imperial.length > LEAST_PAIRS) return imperial;
  const middle = weightedMedian(metric.map(({ figure }) => ({ value: figure, weight: 1 }))) ?? 0;
  const unit = middle >= 800 ? 0.001 : middle >= 40 ? 0.01 : 1;
  return metric.map((length) => ({ ...length, metres: length.figure * unit }));
}

function agree(a: number, b: number): boolean {
  return Math.abs(a / b - 1) < AGREEMENT;
}
