import type { Point, Segment } from '../../geometry/point.ts';
import { INSTANT, type SmallPocket } from '../../schedule/schedule.ts';
import { isSurelyBy, type Clocks, type Moment } from '../clocks.ts';
import { CountedIndex } from '../effort.ts';
import type { Scene } from '../scene.ts';
import { beamOf } from './rays.ts';
import { TOLERANCE } from './tolerances.ts';

/** A beam that is on and at rest, if only for an instant. */
interface Dwell {
  device: number;
  angle: number;
  from: number;
  to: number;
}

type LitDwell = Dwell & { beam: Segment };

/** Which beams lie still where, and when. */
export class RestingBeams {
  readonly clocks: Clocks;
  private readonly scene: Scene;
  /** For each device. */
  private readonly dwells: Dwell[][];
  /** Fixed beams, then all. Most questions need only the first, so each is cast on first use. */
  private readonly tiers: { dwells: Dwell[]; index?: CountedIndex<LitDwell> }[];

  constructor(scene: Scene, clocks: Clocks) {
    const { devices } = scene.schedule;
    this.dwells = devices.map((_, device) => dwellsOf(scene, device));
    const dwells = this.dwells.flat();
    this.clocks = clocks;
    this.scene = scene;
    this.tiers = [{ dwells: dwells.filter(({ device }) => devices[device].keyframes.length === 1) }, { dwells }];
  }

  /** With clocks that err, a pocket is closed not at a set time but when the last of its beams arrives. */
  closing({ sweep, helpers = [], t }: SmallPocket): Moment {
    const { sweeps } = this.scene.schedule;
    if (this.clocks.isExact) return [{ device: sweeps[sweep].device, t }];
    return [sweep, ...helpers].map((each) => {
      const { device } = sweeps[each];
      this.scene.effort.spend(this.dwells[device].length);
      const dwell = this.dwells[device].find(({ from, to }) => from <= t + INSTANT && to >= t - INSTANT);
      return { device, t: dwell?.from ?? t };
    });
  }

  /** Asks `find` for a weak spot, given more and more of the beams near `points` that rest from `from` to `to`. */
  weakSpot(points: readonly Point[], from: Moment, to: Moment, find: (beams: Segment[]) => Point | null): Point | null {
    const { schedule, effort } = this.scene;
    const cast = (dwell: Dwell): LitDwell => ({ ...dwell, beam: beamOf(this.scene, dwell.device, dwell.angle) });
    const lasts = (dwell: Dwell): boolean =>
      isSurelyBy(this.clocks, [{ device: dwell.device, t: dwell.from }], from) &&
      isSurelyBy(this.clocks, to, [{ device: dwell.device, t: dwell.to }]);
    let spot: Point | null = null;
    for (const tier of this.tiers) {
      tier.index ??= new CountedIndex(tier.dwells.map(cast), ({ beam }) => beam, effort);
      const near = tier.index.near(points, schedule.intruderRadius + TOLERANCE);
      effort.spend(near.length * (from.length + to.length));
      spot = find(near.filter(lasts).map(({ beam }) => beam));
      if (!spot) break;
    }
    return spot;
  }
}

function dwellsOf({ schedule }: Scene, device: number): Dwell[] {
  const { keyframes } = schedule.devices[device];
  const dwells: Dwell[] = [];
  keyframes.forEach(({ t, angle, on }, index) => {
    const before = keyframes[index - 1];
    if (before?.on && before.angle === angle) dwells[dwells.length - 1].to = t;
    else if (on || before?.on) dwells.push({ device, angle, from: t, to: t });
  });
  if (keyframes[keyframes.length - 1].on) dwells[dwells.length - 1].to = Infinity;
  return dwells;
}
