import { on } from 'svelte/events';
import { distance, type Point } from '../../core/index.ts';
import { camera } from '../stores/camera.svelte.ts';
import { clock } from '../stores/clock.svelte.ts';
import { network } from '../stores/network.svelte.ts';
import { result } from '../stores/result.svelte.ts';
import { steps } from '../stores/steps.svelte.ts';
import { view } from '../stores/view.svelte.ts';

export const ZOOM_STEP = 1.5;
const PAN_STEP_PX = 60;
/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 4;
const HIT_MARGIN_PX = 12;
const WHEEL_PX_PER_DOUBLING = 350;
const WHEEL_LINE_PX = 30;

const KEYS: Partial<Record<string, () => void>> = {
  ArrowLeft: () => camera.pan(PAN_STEP_PX, 0),
  ArrowRight: () => camera.pan(-PAN_STEP_PX, 0),
  ArrowUp: () => camera.pan(0, PAN_STEP_PX),
  ArrowDown: () => camera.pan(0, -PAN_STEP_PX),
  '+': () => camera.zoom(ZOOM_STEP),
  '=': () => camera.zoom(ZOOM_STEP),
  '-': () => camera.zoom(1 / ZOOM_STEP),
  '0': () => camera.fit(),
  ' ': () => steps.hasReached('Sweep') && clock.toggle(),
  Escape: () => view.deselect(),
};

/** Drag to pan, wheel to zoom, click to select a device. Returns the way to stop listening. */
export function navigate(canvas: HTMLElement): () => void {
  let press: { last: Point; dragging: boolean } | null = null;
  const stops = [
    on(canvas, 'pointerdown', (event) => {
      canvas.setPointerCapture(event.pointerId);
      press = { last: pixelOf(event), dragging: false };
    }),
    on(canvas, 'pointermove', (event) => {
      const at = pixelOf(event);
      if (!press || (!press.dragging && distance(at, press.last) < CLICK_SLOP_PX)) return;
      camera.pan(at[0] - press.last[0], at[1] - press.last[1]);
      press = { last: at, dragging: true };
    }),
    on(canvas, 'pointerup', (event) => {
      if (press && !press.dragging && steps.hasReached('Devices')) view.device = deviceAt(pixelOf(event));
    }),
    on(canvas, 'lostpointercapture', () => (press = null)),
    on(canvas, 'wheel', zoomByWheel, { passive: false }),
    on(canvas, 'keydown', (event) => {
      const action = KEYS[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

function zoomByWheel(event: WheelEvent): void {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX);
  camera.zoom(2 ** (-pixels / WHEEL_PX_PER_DOUBLING), pixelOf(event));
}

function deviceAt(pixel: Point): number | null {
  const gaps = result.current ? network.devices.map(({ x, y }) => distance(camera.toScreen([x, y]), pixel)) : [];
  const nearest = gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), HIT_MARGIN_PX));
  return nearest < 0 ? null : nearest;
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Point {
  return [offsetX, offsetY];
}
