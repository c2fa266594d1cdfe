import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { openingIn } from '../../geometry/cover.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { BEAM_HALF_WIDTH } from '../../geometry/walls.ts';
import { INSTANT, type SmallPocket } from '../../schedule/schedule.ts';
import { isSurelyBy, type Clocks, type Moment } from '../clocks.ts';
import { TOLERANCE, type Scene } from './scene.ts';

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
  private readonly tiers: { dwells: Dwell[]; index?: BoxIndex<LitDwell> }[];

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
      const dwell = this.dwells[device].find(({ from, to }) => from <= t + INSTANT && to >= t - INSTANT);
      return { device, t: dwell?.from ?? t };
    });
  }

  /** Asks `find` for a weak spot, given more and more of the beams near `points` that rest from `from` to `to`. */
  weakSpot(points: readonly Point[], from: Moment, to: Moment, find: (beams: Segment[]) => Point | null): Point | null {
    const { walls, places, schedule } = this.scene;
    const cast = (dwell: Dwell): LitDwell => {
      const { device, angle } = dwell;
      return { ...dwell, beam: walls.beam(places[device], angle, schedule.devices[device].range) };
    };
    const lasts = (dwell: Dwell): boolean =>
      isSurelyBy(this.clocks, [{ device: dwell.device, t: dwell.from }], from) &&
      isSurelyBy(this.clocks, to, [{ device: dwell.device, t: dwell.to }]);
    let spot: Point | null = null;
    for (const tier of this.tiers) {
      tier.index ??= new BoxIndex(tier.dwells.map(cast), ({ beam }) => beam);
      const near = tier.index.near(points, schedule.intruderRadius + TOLERANCE);
      spot = find(near.filter(lasts).map(({ beam }) => beam));
      if (!spot) break;
    }
    return spot;
  }
}

/** A point of the segment at which an intruder of this radius touches neither a wall nor one of the beams. */
export function wayAcross(scene: Scene, segment: Segment, beams: Segment[], intruderRadius: number): Point | null {
  const longest = beams.reduce((most, beam) => Math.max(most, distance(...beam)), 0);
  const blur = 2 * TOLERANCE + 2 * BEAM_HALF_WIDTH * RADIANS_PER_DEGREE * longest;
  const radius = Math.max(intruderRadius - TOLERANCE, blur);
  return openingIn(segment, [...beams, ...scene.walls.near(segment, radius)], radius);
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
