import { keyframeAt, poseAt } from '../../schedule/pose.ts';
import type { Device, Keyframe, Sweep } from '../../schedule/schedule.ts';
import type { Moment } from '../clocks.ts';
import type { Effort } from '../effort.ts';

/** A sweep as its device's keyframes run it. The beam is given no width: all slack is in the reach. */
export class Turn {
  readonly device: Device;
  readonly sweep: Sweep;
  /** 1 counter-clockwise, −1 clockwise. */
  readonly sense: number;
  /** Angles are multiplied by the sense, so that they rise. */
  private readonly frames: Keyframe[];
  private readonly effort: Effort;

  constructor(device: Device, sweep: Sweep, effort: Effort) {
    const { keyframes } = device;
    const { start, end } = sweep;
    const between = keyframes.slice(keyframeAt(keyframes, start) + 1, keyframeAt(keyframes, end) + 1);
    const frames = [{ t: start, ...poseAt(device, start) }, ...between, { t: end, ...poseAt(device, end) }];
    effort.spend(40 * frames.length);
    this.effort = effort;
    this.device = device;
    this.sweep = sweep;
    this.sense = frames[frames.length - 1].angle < frames[0].angle ? -1 : 1;
    this.frames = frames.map((frame) => ({ ...frame, angle: frame.angle * this.sense }));
  }

  /** Null if the beam is on throughout, turns one way only and without a jump, and crosses every slice. */
  fault(): [t: number, fault: string] | null {
    const { frames, sense } = this;
    const { slices, start, end } = this.sweep;
    const dark = frames.find(({ t, on }) => !on && (t < end || start === end));
    if (dark) return [dark.t, 'is dark during its sweep'];
    for (const [index, { t, angle }] of frames.slice(1).entries()) {
      const before = frames[index];
      if (angle < before.angle) return [before.t, 'turns back during its sweep'];
      if (angle > before.angle && t === before.t) return [t, 'jumps during its sweep'];
    }
    const ends = [slices[0][0], slices[slices.length - 1][1]].map((angle) => sense * angle);
    if (frames[0].angle > Math.min(...ends)) return [start, 'is not aimed at the edge of its cell'];
    return frames[frames.length - 1].angle < Math.max(...ends) ? [end, 'stops short of the edge of its cell'] : null;
  }

  /** The last moment at which the beam has left neither angle behind. */
  leavesEither(a: number, b: number): Moment {
    const angle = Math.min(this.sense * a, this.sense * b);
    const last = this.frames.findLastIndex((frame) => frame.angle <= angle);
    return this.momentAt(angle, last, last + 1);
  }

  /** The first moment at which it has reached both. */
  reachesBoth(a: number, b: number): Moment {
    const angle = Math.max(this.sense * a, this.sense * b);
    const first = this.frames.findIndex((frame) => frame.angle >= angle);
    return this.momentAt(angle, first, first - 1);
  }

  private momentAt(angle: number, frame: number, neighbour: number): Moment {
    this.effort.spend(this.frames.length);
    const [own, other] = [this.frames[frame], this.frames[neighbour]];
    const t =
      own.angle === angle ? own.t : own.t + ((other.t - own.t) * (angle - own.angle)) / (other.angle - own.angle);
    return [{ device: this.sweep.device, t }];
  }
}
