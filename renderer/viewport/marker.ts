import { camera } from '../stores/ui/camera.svelte.ts';

/** Pixels. Smaller from afar, where full-sized markers would hide the rooms. */
export function markerRadius(): number {
  return Math.max(2.5, Math.min(camera.pixelsPerMetre / 4, 5));
}
