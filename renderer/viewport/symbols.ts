import type { Device } from '../../core/index.ts';
import { camera } from '../stores/ui/camera.svelte.ts';
import type { DeviceSymbol } from './facing.ts';
import type { Ink } from './palette.ts';
import type { Pen } from './pen.ts';

export const KIND_INKS: Record<Device['kind'], Ink> = {
  sweep: 'device',
  view: 'stillDevice',
  fixed: 'fixedDevice',
  contact: 'fixedDevice',
};

/** The radius of a symbol's fan, as a multiple of that of its body. */
export const FAN_SCALE = 2.8;

/** Pixels. Smaller from afar, where full-sized markers would hide the rooms. */
export function markerRadius(): number {
  return Math.max(2.5, Math.min(camera.pixelsPerMetre / 4, 5));
}

export function drawBody(pen: Pen, { kind, at, facing }: DeviceSymbol, radius: number): void {
  switch (kind) {
    case 'sweep':
      return pen.marker('disc', at, radius);
    case 'view':
      return pen.marker('disc', at, radius - 1);
    case 'fixed':
      return pen.marker('square', at, radius - 0.5);
    case 'contact':
      for (const turn of [0, 180]) {
        pen.marker(
          'square',
          pen.beside(at, (facing?.[0] ?? 0) + turn, 0.8 * markerRadius()),
          radius - 0.36 * markerRadius(),
        );
      }
      return;
    default:
      return kind satisfies never;
  }
}

/** The fan opens into the room, so it also tells which side of a wall the device is on. */
export function drawFacing(pen: Pen, { kind, at, facing }: DeviceSymbol): void {
  if (!facing) return;
  const reach = FAN_SCALE * markerRadius();
  switch (kind) {
    case 'sweep':
      pen.arc(at, facing, reach, 1.5);
      for (const end of facing) pen.tick(at, end, reach, 1);
      return;
    case 'view':
      return facing[1] - facing[0] >= 360 ? pen.arc(at, facing, 0.6 * reach, 2.5) : pen.sector(at, facing, reach);
    case 'fixed':
      return pen.tick(at, facing[0], reach, 5);
    case 'contact':
      return;
    default:
      return kind satisfies never;
  }
}
