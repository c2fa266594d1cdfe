import { boundingBox, pointAt, type Point } from '../../core/index.ts';
import { camera } from '../stores/ui/camera.svelte.ts';

/** Metres around a place that are shown with it. */
const SURROUNDS = 5;

export function showPlace(at: Point, outline: readonly Point[]): void {
  const surrounds = [0, 90, 180, 270].map((degrees) => pointAt(at, degrees, SURROUNDS));
  camera.frame(boundingBox([...surrounds, ...outline]));
}
