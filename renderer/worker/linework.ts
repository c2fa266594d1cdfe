import type { Drawing, Label, Point } from '../../core/index.ts';

/** One layer of a drawing, ready for the graphics card. */
export interface Linework {
  layer: string;
  /** x0, y0, x1, y1 for each line, in metres from the origin. */
  lines: Float32Array;
  /** In metres, unshifted. */
  texts: Label[];
}

/** Flat arrays cross from the worker at no cost, where a large drawing's objects would stall the window. */
export function lineworkOf({ layers }: Drawing, metresPerUnit: number, [originX, originY]: Point): Linework[] {
  return layers.map(({ name, curves, texts }) => {
    const lines: number[] = [];
    const add = ([x, y]: Point): number => lines.push(x * metresPerUnit - originX, y * metresPerUnit - originY);
    for (const { points, closed } of curves) {
      for (let index = 0; index < points.length - (closed ? 0 : 1); index++) {
        add(points[index]);
        add(points[(index + 1) % points.length]);
      }
    }
    const inMetres = ({ text, at: [x, y], height }: Label): Label => ({
      text,
      at: [x * metresPerUnit, y * metresPerUnit],
      height: height * metresPerUnit,
    });
    return { layer: name, lines: new Float32Array(lines), texts: texts.map(inMetres) };
  });
}
