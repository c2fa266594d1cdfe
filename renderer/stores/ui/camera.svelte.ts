import type { Box, Point } from '../../../core/index.ts';
import { doc } from '../document/document.svelte.ts';
import { sheet } from '../document/sheet.svelte.ts';
import { steps } from './steps.svelte.ts';

const MARGIN_PX = 54;
/** As multiples of the scale at which the whole floor fits. */
const ZOOM_RANGE = { least: 0.02, most: 1000 };

interface Pose {
  centre: Point;
  pixelsPerMetre: number;
}

/** Maps the floor's metres, y up, to the viewport's pixels, y down. */
class Camera {
  width = $state(1);
  height = $state(1);
  /** Null keeps the whole floor in view, whatever the window's size. */
  private chosen = $state.raw<(Pose & { metresPerUnit: number }) | null>(null);
  private readonly metresPerUnit = $derived(doc.survey?.metresPerUnit ?? 1);
  private readonly whole: Pose = $derived.by(() => {
    const showsSheet = steps.current === 'Drawing' || !doc.survey?.floor;
    return this.around((showsSheet ? sheet.box : null) ?? doc.survey?.bounds ?? { minX: 0, minY: 0, maxX: 1, maxY: 1 });
  });
  /** The same piece of the drawing stays in view when its unit changes. */
  private readonly pose: Pose = $derived.by(() => {
    if (!this.chosen) return this.whole;
    const { centre, pixelsPerMetre, metresPerUnit } = this.chosen;
    const growth = this.metresPerUnit / metresPerUnit;
    return { centre: [centre[0] * growth, centre[1] * growth], pixelsPerMetre: pixelsPerMetre / growth };
  });
  readonly centre: Point = $derived(this.pose.centre);
  readonly pixelsPerMetre: number = $derived(this.pose.pixelsPerMetre);

  toScreen([x, y]: Point): Point {
    const { centre, pixelsPerMetre } = this;
    return [this.width / 2 + (x - centre[0]) * pixelsPerMetre, this.height / 2 - (y - centre[1]) * pixelsPerMetre];
  }

  toFloor([x, y]: Point): Point {
    const { centre, pixelsPerMetre } = this;
    return [centre[0] + (x - this.width / 2) / pixelsPerMetre, centre[1] - (y - this.height / 2) / pixelsPerMetre];
  }

  sees(place: Point): boolean {
    const [x, y] = this.toScreen(place);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  fit(): void {
    this.chosen = null;
  }

  /** Stays put, though the floor may grow or shrink. */
  hold(): void {
    this.choose(this.pose);
  }

  frame(box: Box): void {
    this.choose(this.around(box));
  }

  reveal(place: Point): void {
    if (!this.sees(place)) this.choose({ centre: place, pixelsPerMetre: this.pixelsPerMetre });
  }

  /** Moves the plan by so many pixels. */
  pan(right: number, down: number): void {
    const { centre, pixelsPerMetre } = this;
    this.choose({ centre: [centre[0] - right / pixelsPerMetre, centre[1] + down / pixelsPerMetre], pixelsPerMetre });
  }

  /** The place under the given pixel stays there. */
  zoom(factor: number, [x, y]: Point = [this.width / 2, this.height / 2]): void {
    const [before, fitting] = [this.pixelsPerMetre, this.whole.pixelsPerMetre];
    const after = Math.max(fitting * ZOOM_RANGE.least, Math.min(before * factor, fitting * ZOOM_RANGE.most));
    this.choose({ centre: this.centre, pixelsPerMetre: after });
    this.pan((x - this.width / 2) * (1 - after / before), (y - this.height / 2) * (1 - after / before));
  }

  private choose(pose: Pose): void {
    this.chosen = { ...pose, metresPerUnit: this.metresPerUnit };
  }

  private around({ minX, minY, maxX, maxY }: Box): Pose {
    const room = (pixels: number): number => Math.max(1, pixels / 2, pixels - 2 * MARGIN_PX);
    return {
      centre: [(minX + maxX) / 2, (minY + maxY) / 2],
      pixelsPerMetre: Math.min(room(this.width) / (maxX - minX), room(this.height) / (maxY - minY)),
    };
  }
}

export const camera = new Camera();
