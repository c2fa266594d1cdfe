import { BEAM_HALF_WIDTH } from '../../geometry/walls.ts';
import { keyframeAt, poseAt } from '../../schedule/pose.ts';
import type { Device, Keyframe, Sweep } from '../../schedule/schedule.ts';
import { endsOf } from '../../schedule/slices.ts';

/** A sweep as its device's keyframes really run it. */
export class Pass {
  readonly device: Device;
  readonly sweep: Sweep;
  /** 1 counter-clockwise, −1 clockwise. */
  private readonly sense: number;
  /** Angles are multiplied by the sense, so that they rise. */
  private readonly frames: Keyframe[];

  constructor(device: Device, sweep: Sweep) {
    const { keyframes } = device;
    const { start, end } = sweep;
    const between = keyframes.slice(keyframeAt(keyframes, start) + 1, keyframeAt(keyframes, end) + 1);
    const frames = [
      { t: start, ...poseAt(device, start) },
      ...between.filter(({ t }) => t < end),
      { t: end, ...poseAt(device, end) },
    ];
    this.device = device;
    this.sweep = sweep;
    this.sense = frames[frames.length - 1].angle < frames[0].angle ? -1 : 1;
    this.frames = frames.map((frame) => ({ ...frame, angle: frame.angle * this.sense }));
  }

  /** Null if the beam is on throughout, turns one way only, and crosses the whole cell. */
  fault(): [t: number, fault: string] | null {
    const { frames, sense } = this;
    const { slices, start, end } = this.sweep;
    const flashes = start === end && this.device.keyframes.some(({ t, on }) => t === start && on);
    const dark = frames.slice(0, -1).find(({ on }) => !on);
    if (dark && !flashes) return [dark.t, 'is dark during its sweep'];
    const back = frames.findIndex(({ angle }, index) => index > 0 && angle < frames[index - 1].angle - 1e-9);
    if (back >= 0) return [frames[back - 1].t, 'turns back during its sweep'];
    const ends = endsOf(slices).map((angle) => sense * angle);
    if (frames[0].angle > Math.min(...ends) + BEAM_HALF_WIDTH) return [start, 'is not aimed at the edge of its cell'];
    const last = frames[frames.length - 1].angle;
    return last < Math.max(...ends) - BEAM_HALF_WIDTH ? [end, 'stops short of the edge of its cell'] : null;
  }

  /**
   * The last moment at which the beam has left none of the angles from `a` to `b` behind. Its width counts at a
   * keyframe, and on the move only with `onTheMove`: a meeting of two devices gets no time from it.
   */
  leavesAny(a: number, b: number, onTheMove: boolean): number {
    const angle = Math.min(this.sense * a, this.sense * b);
    const next = this.frames.findLastIndex((frame) => frame.angle <= angle + BEAM_HALF_WIDTH) + 1;
    if (onTheMove) return this.timeAt(angle + BEAM_HALF_WIDTH, next);
    return this.frames[next - 1]?.angle >= angle - BEAM_HALF_WIDTH ? this.frames[next - 1].t : this.timeAt(angle, next);
  }

  /** Likewise, the first moment at which it has reached all of them. */
  reachesAll(a: number, b: number, onTheMove: boolean): number {
    const angle = Math.max(this.sense * a, this.sense * b);
    const next = this.frames.findLastIndex((frame) => frame.angle < angle - BEAM_HALF_WIDTH) + 1;
    if (onTheMove) return this.timeAt(angle - BEAM_HALF_WIDTH, next);
    return this.frames[next]?.angle <= angle + BEAM_HALF_WIDTH ? this.frames[next].t : this.timeAt(angle, next);
  }

  private timeAt(angle: number, nextFrame: number): number {
    const [before, after] = [this.frames[nextFrame - 1], this.frames[nextFrame]];
    if (!before || !after) return (before ?? after).t;
    return before.t + ((after.t - before.t) * (angle - before.angle)) / (after.angle - before.angle);
  }
}
