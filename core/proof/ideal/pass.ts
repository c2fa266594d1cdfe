import { keyframeAt, poseAt } from '../../schedule/pose.ts';
import type { Device, Keyframe, Sweep } from '../../schedule/schedule.ts';
import { endsOf } from '../../schedule/slices.ts';
import type { Effort } from '../effort.ts';
import { halfAngleOver } from './tolerances.ts';

/** A stretch of a cell's border as its device sees it. The beam's width there depends on how far off it is. */
export interface Sighting {
  angles: [number, number];
  /** Metres to its farther end. */
  reach: number;
}

/** A sweep as its device's keyframes really run it. */
export class Pass {
  readonly device: Device;
  readonly sweep: Sweep;
  /** 1 counter-clockwise, −1 clockwise. */
  private readonly sense: number;
  /** Angles are multiplied by the sense, so that they rise. */
  private readonly frames: Keyframe[];
  /** Half of the beam's width at the far end of the cell, in degrees. */
  private readonly half: number;
  private readonly effort: Effort;

  constructor(device: Device, sweep: Sweep, effort: Effort) {
    const { keyframes } = device;
    const { start, end } = sweep;
    const between = keyframes.slice(keyframeAt(keyframes, start) + 1, keyframeAt(keyframes, end) + 1);
    const frames = [
      { t: start, ...poseAt(device, start) },
      ...between.filter(({ t }) => t < end),
      { t: end, ...poseAt(device, end) },
    ];
    effort.spend(40 * frames.length);
    this.effort = effort;
    this.half = halfAngleOver(sweep.slices.reduce((most, slice) => Math.max(most, slice[2], slice[3]), 0));
    this.device = device;
    this.sweep = sweep;
    this.sense = frames[frames.length - 1].angle < frames[0].angle ? -1 : 1;
    this.frames = frames.map((frame) => ({ ...frame, angle: frame.angle * this.sense }));
  }

  /** Null if the beam is on throughout, turns one way only, and crosses the whole cell. */
  fault(): [t: number, fault: string] | null {
    const { frames, sense } = this;
    const { slices, start, end } = this.sweep;
    const dark = frames.slice(0, -1).find(({ on }) => !on);
    if (dark && !this.flashes()) return [dark.t, 'is dark during its sweep'];
    let farthest = frames[0];
    for (const frame of frames) {
      if (frame.angle < farthest.angle - 1e-9) return [farthest.t, 'turns back during its sweep'];
      if (frame.angle >= farthest.angle) farthest = frame;
    }
    const ends = endsOf(slices).map((angle) => sense * angle);
    if (frames[0].angle > Math.min(...ends) + this.half) return [start, 'is not aimed at the edge of its cell'];
    const last = frames[frames.length - 1].angle;
    return last < Math.max(...ends) - this.half ? [end, 'stops short of the edge of its cell'] : null;
  }

  /**
   * The last moment at which the beam has left none of the stretch behind. Its width counts at a
   * keyframe, and on the move only with `onTheMove`: a meeting of two devices gets no time from it.
   */
  leavesAny({ angles: [a, b], reach }: Sighting, onTheMove: boolean): number {
    const half = halfAngleOver(reach);
    const angle = Math.min(this.sense * a, this.sense * b);
    const next = this.frameAfter((frame) => frame.angle <= angle + half);
    if (onTheMove) return this.timeAt(angle + half, next);
    return this.frames[next - 1]?.angle >= angle - half ? this.frames[next - 1].t : this.timeAt(angle, next);
  }

  /** Likewise, the first moment at which it has reached all of it. */
  reachesAll({ angles: [a, b], reach }: Sighting, onTheMove: boolean): number {
    const half = halfAngleOver(reach);
    const angle = Math.max(this.sense * a, this.sense * b);
    const next = this.frameAfter((frame) => frame.angle < angle - half);
    if (onTheMove) return this.timeAt(angle - half, next);
    return this.frames[next]?.angle <= angle + half ? this.frames[next].t : this.timeAt(angle, next);
  }

  /** The sweep takes no time, and the beam is on for that instant. */
  private flashes(): boolean {
    const { start, end } = this.sweep;
    this.effort.spend(this.device.keyframes.length);
    return start === end && this.device.keyframes.some(({ t, on }) => t === start && on);
  }

  private frameAfter(isPassed: (frame: Keyframe) => boolean): number {
    this.effort.spend(this.frames.length);
    return this.frames.findLastIndex(isPassed) + 1;
  }

  private timeAt(angle: number, nextFrame: number): number {
    const [before, after] = [this.frames[nextFrame - 1], this.frames[nextFrame]];
    if (!before || !after) return (before ?? after).t;
    return before.t + ((after.t - before.t) * (angle - before.angle)) / (after.angle - before.angle);
  }
}
