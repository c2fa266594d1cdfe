import { SAME_ANGLE } from '../geometry/tolerances.ts';
import { unwrapNear } from '../geometry/angle.ts';
import { distance, type Point } from '../geometry/point.ts';
import type { Keyframe } from '../schedule/schedule.ts';
import type { Turn } from './agent.ts';
import type { Leg } from './trace.ts';

/** An agent's motor, lamp and wheels, and the record of all that they did. */
export class Body {
  readonly keyframes: Keyframe[];
  /** The keyframes of each spell with the light on. */
  readonly passes: Keyframe[][] = [];
  readonly travel: Leg[] = [];
  private at: Point;

  constructor(at: Point, angle: number) {
    this.at = at;
    this.keyframes = [{ t: 0, angle, on: false }];
  }

  /** Turns at full speed, in degrees a second. */
  turn(now: number, { angle, lit, step = Infinity }: Turn, speed: number): { seconds: number; whole: boolean } {
    const last = this.keyframes[this.keyframes.length - 1];
    // Until its first turn, a traveller's angle has no winding to keep, so it may take the short way round.
    if (this.travel.length > 0 && this.keyframes.length === 1) last.angle = unwrapNear(last.angle, angle);
    const degrees = Math.abs(angle - last.angle);
    const whole = degrees <= step;
    const seconds = Math.min(degrees, step) / speed;
    const reached = whole ? angle : last.angle + Math.sign(angle - last.angle) * step;
    if (degrees > 0) this.record({ ...last, t: now });
    this.record({ t: now + seconds, angle: reached, on: whole ? lit : last.on });
    return { seconds, whole };
  }

  /** Returns the seconds that it takes, at a speed in metres a second. */
  goTo(now: number, to: Point, speed: number): number {
    const seconds = distance(this.at, to) / speed;
    this.travel.push({ start: now, end: now + seconds, from: this.at, to });
    this.at = to;
    return seconds;
  }

  private record(frame: Keyframe): void {
    const last = this.keyframes[this.keyframes.length - 1];
    const samePose = last.t === frame.t && last.angle === frame.angle;
    if (last.angle === frame.angle && last.on === frame.on && (samePose || this.rested())) this.keyframes.pop();
    else if (samePose && this.keyframes.length === 1 && !last.on) this.keyframes.pop();
    this.keyframes.push(frame);
    if (frame.on && !last.on) this.passes.push([]);
    if (frame.on || last.on) this.passes[this.passes.length - 1].push(frame);
  }

  /** Whether the last keyframe only prolongs the one before. */
  private rested(): boolean {
    const [before, last] = this.keyframes.slice(-2);
    return before.angle === last?.angle && before.on === last.on;
  }
}

/** When a pass first reaches an angle. */
export function timeAt(pass: readonly Keyframe[], angle: number): number {
  const sense = pass[pass.length - 1].angle < pass[0].angle ? -1 : 1;
  const next = pass.findIndex((frame) => sense * (frame.angle - angle) > -SAME_ANGLE);
  if (next < 0) return pass[pass.length - 1].t;
  const [before, after] = [pass[next - 1], pass[next]];
  if (!before || sense * (after.angle - angle) < SAME_ANGLE) return after.t;
  return before.t + ((after.t - before.t) * (angle - before.angle)) / (after.angle - before.angle);
}
