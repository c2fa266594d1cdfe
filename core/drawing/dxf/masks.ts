import { BoxIndex } from '../../geometry/box-index.ts';
import { cornersOf, sizeOf } from '../../geometry/boxes.ts';
import { boundingBox, type Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { linesOf, middleOf, thinOut } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { MOST_PLACES } from '../arcs.ts';
import type { Curve, HiddenEntities, Layer } from '../drawing.ts';
import { Stencil } from '../trim.ts';

/** As a share of a mask's width. A fitting that stands against a wall does not hide it. */
const SLACK = 0.02;

/** The WIPEOUTs of a drawing, each of which hides what was drawn before it. */
export class Masks {
  private readonly masks: { ring: Ring; order: number; isInBlock: boolean }[] = [];
  private readonly masksBefore = new Map<Curve, number>();

  add(ring: Ring, isInBlock: boolean): void {
    this.masks.push({ ring, order: this.masks.length, isInBlock });
  }

  /** To be told of each curve as it is drawn. */
  notice(curve: Curve): void {
    if (this.masks.length > 0) this.masksBefore.set(curve, this.masks.length);
  }

  /**
   * Cuts what is masked out of the layers, and says where that was. A mask behind a text hides nothing, since the wall
   * under it is still there. One within a block is as often the background of a symbol, so it is only reported.
   */
  apply(layers: readonly Layer[]): HiddenEntities[] {
    if (this.masks.length === 0) return [];
    const labels = new BoxIndex(
      layers.flatMap(({ texts }) => texts),
      ({ at }) => [at],
    );
    const stencils = this.masks
      .map(({ ring, ...mask }) => ({
        ...mask,
        outside: new Stencil([ring], 'mask', SLACK * Math.min(...sizeOf(boundingBox(ring)))),
        inside: new Stencil([ring], 'clip', 0),
      }))
      .filter(({ inside }) => !labels.near(cornersOf(inside.box)).some(({ at }) => inside.holds(at)));
    const index = new BoxIndex(stencils, ({ inside }) => cornersOf(inside.box));
    return layers.flatMap((layer): HiddenEntities[] => {
      const places: Point[] = [];
      layer.curves = [...groupBy(layer.curves, (curve) => curve.fillGroup ?? curve).values()].flatMap((whole) => {
        const before = this.masksBefore.get(whole[0]) ?? 0;
        const over = index.near(whole.flatMap(({ points }) => points)).filter(({ order }) => order >= before);
        for (const { inside, outside } of over) {
          const middles = inside.trim(whole).flatMap(linesOf).map(middleOf);
          for (const middle of middles) if (!outside.shows(middle)) places.push(middle);
        }
        return over.reduce((shown, { outside, isInBlock }) => (isInBlock ? shown : outside.trim(shown)), whole);
      });
      return places.length > 0 ? [{ layer: layer.name, cause: 'masked', places: thinOut(places, MOST_PLACES) }] : [];
    });
  }
}
