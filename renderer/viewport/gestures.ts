import { on } from 'svelte/events';
import { distance, type Point } from '../../core/index.ts';
import { camera } from '../stores/ui/camera.svelte.ts';
import { clock } from '../stores/playback/clock.svelte.ts';
import { network } from '../stores/playback/network.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { tools } from '../stores/ui/tools.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';
import { HIT_MARGIN_PX, type Pointer } from '../tools/tool.ts';

export const ZOOM_STEP = 1.5;
const PAN_STEP_PX = 60;
/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 4;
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
  Enter: () => tools.active?.confirm?.(),
  Delete: () => tools.active?.remove?.(),
  Backspace: () => tools.active?.remove?.(),
};

interface Press {
  last: Point;
  /** A press is undecided until it has moved. One that was cancelled does nothing more. */
  doing: 'undecided' | 'panning' | 'dragging' | 'nothing';
}

/**
 * Feeds the active tool. A drag that it does not take pans, as does any with the middle or right button, and the wheel
 * zooms. Returns the way to stop listening.
 */
export function navigate(canvas: HTMLElement): () => void {
  let press: Press | null = null;
  const stops = [
    on(canvas, 'pointerdown', (event) => {
      canvas.setPointerCapture(event.pointerId);
      press = { last: pixelOf(event), doing: event.button === 0 ? 'undecided' : 'panning' };
    }),
    on(canvas, 'pointermove', (event) => (press ? move(press, event) : tools.active?.hover?.(pointerOf(event)))),
    on(canvas, 'pointerup', (event) => {
      const doing = press?.doing;
      press = null;
      if (doing === 'dragging') tools.active?.drop?.(pointerOf(event));
      else if (doing === 'undecided') click(event);
    }),
    on(canvas, 'lostpointercapture', () => {
      if (press?.doing === 'dragging') tools.active?.cancel?.();
      press = null;
    }),
    on(canvas, 'pointerleave', () => tools.active?.hover?.(null)),
    on(canvas, 'dblclick', () => tools.active?.confirm?.()),
    on(canvas, 'contextmenu', (event) => event.preventDefault()),
    on(canvas, 'wheel', zoomByWheel, { passive: false }),
    on(canvas, 'keydown', (event) => {
      const action = KEYS[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    }),
    // On the window, because the focus is still on the button that picked the tool up.
    on(window, 'keydown', ({ key, target }) => {
      if (key !== 'Escape') return;
      if (press?.doing === 'dragging') press.doing = 'nothing';
      if (!tools.escape() && target === canvas) view.deselect();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

function move(press: Press, event: PointerEvent): void {
  const at = pixelOf(event);
  if (press.doing === 'undecided') {
    if (distance(at, press.last) < CLICK_SLOP_PX) return;
    press.doing = tools.active?.grab?.(pointerOf(event, press.last)) ? 'dragging' : 'panning';
  }
  if (press.doing === 'dragging') tools.active?.drag?.(pointerOf(event));
  if (press.doing === 'panning') camera.pan(at[0] - press.last[0], at[1] - press.last[1]);
  press.last = at;
}

function click(event: PointerEvent): void {
  if (tools.active) tools.active.click?.(pointerOf(event));
  else if (steps.hasReached('Devices')) view.device = deviceAt(pixelOf(event));
}

function pointerOf(event: MouseEvent, pixel: Point = pixelOf(event)): Pointer {
  const reach = HIT_MARGIN_PX / camera.pixelsPerMetre;
  return { at: camera.toFloor(pixel), reach, shift: event.shiftKey, alt: event.altKey };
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
