import type { Device, Keyframe } from './schedule.ts';

export function poseAt({ keyframes }: Device, t: number): { angle: number; on: boolean } {
  const index = keyframeAt(keyframes, t);
  const { angle, on, t: since } = keyframes[index];
  const next: Keyframe | undefined = keyframes[index + 1];
  if (!next || t <= since) return { angle, on };
  return { angle: angle + ((next.angle - angle) * (t - since)) / (next.t - since), on };
}

/** The index of the last keyframe that is not after `t`. */
export function keyframeAt(keyframes: readonly Keyframe[], t: number): number {
  let [low, high] = [0, keyframes.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyframes[middle].t <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}
