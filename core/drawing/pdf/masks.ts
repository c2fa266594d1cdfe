import { BoxIndex } from '../../geometry/box-index.ts';
import { cornersOf, sizeOf } from '../../geometry/boxes.ts';
import { unite } from '../../geometry/clip.ts';
import type { Curve } from '../drawing.ts';
import { Stencil } from '../trim.ts';
import { EDGE_SLACK, type Ink, type Mark } from './painter.ts';
import type { PageText } from './texts.ts';

/** A mask no taller than this many lines of the text on it is that text's background. */
const TALLEST_BACKGROUND = 6;

/** Plotters paint a filled shape as many triangles in a row, which become one mark again here. */
export function joinFills(marks: readonly Mark[]): Mark[] {
  const runs: Mark[][] = [];
  for (const mark of marks) {
    const run = runs.at(-1);
    if (run && mark.ink.width === null && isSameInk(run[0].ink, mark.ink)) run.push(mark);
    else runs.push([mark]);
  }
  let fillGroup = 0;
  return runs.flatMap((run) => {
    const [{ ink, curves }] = run;
    if (ink.width !== null) return run;
    return unite(run.flatMap((mark) => mark.curves.map(({ points }) => points))).map((polygon) => {
      fillGroup++;
      return { ink, curves: polygon.map((ring): Curve => ({ ...curves[0], points: [...ring], fillGroup })) };
    });
  });
}

/**
 * Takes out what white fills hide, and all that is white. The background of a tag hides nothing here, since the wall
 * under it is still there.
 */
export function applyMasks(marks: readonly Mark[], texts: readonly PageText[]): Mark[] {
  const textIndex = new BoxIndex(texts, ({ at }) => [at]);
  const isBackground = (stencil: Stencil): boolean =>
    textIndex
      .near(cornersOf(stencil.box))
      .some(({ at, height }) => Math.min(...sizeOf(stencil.box)) < TALLEST_BACKGROUND * height && stencil.holds(at));
  const masks = marks.flatMap(({ ink, curves }, order) => {
    if (!isWhite(ink) || ink.width !== null || !ink.isOpaque) return [];
    const rings = curves.map(({ points }) => points);
    const stencil = new Stencil(rings, 'mask', EDGE_SLACK);
    return isBackground(stencil) ? [] : [{ stencil, order }];
  });
  const index = new BoxIndex(masks, ({ stencil }) => cornersOf(stencil.box));
  return marks.flatMap(({ ink, curves }, order) => {
    if (isWhite(ink)) return [];
    const over = index.near(curves.flatMap(({ points }) => points)).filter((mask) => mask.order > order);
    const shown = over.reduce((left, { stencil }) => stencil.trim(left), curves);
    return shown.length > 0 ? [{ ink, curves: shown }] : [];
  });
}

function isSameInk(a: Ink, b: Ink): boolean {
  return a.layer === b.layer && a.colour === b.colour && a.width === b.width && a.isOpaque === b.isOpaque;
}

function isWhite({ colour }: Ink): boolean {
  return /^#(f[c-f]){3}$/.test(colour);
}
