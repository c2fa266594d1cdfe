import { degreesToward, pointAt, RADIANS_PER_DEGREE, unwrapNear } from '../../geometry/angle.ts';
import { distance, distanceToSegment, interpolate, type Point } from '../../geometry/point.ts';
import { crossingFraction, turn } from '../../geometry/predicates.ts';
import { reachBetween } from '../../schedule/slices.ts';
import type { Sight, Support } from './sight.ts';
import { ON_BEAM } from '../../geometry/tolerances.ts';

/** Metres. Less than this is no evidence that a device stands in a subregion. */
const PLAINLY = 1e-5;

/** An angle of a sight within which every ray meets the same wall and the same beams. */
export interface Wedge {
  from: number;
  to: number;
  /** The index of the rim point at which its wall begins. */
  link: number;
  /** Where its rays enter the subregion and leave it. */
  enter: Support | null;
  exit: Support | null;
  /** Its rays start in the subregion. */
  startsInside: boolean;
}

/** A support that lies along a ray of the sight. */
export interface Radial {
  support: Support;
  angle: number;
  near: number;
  /** The subregion lies counter-clockwise of it. */
  leads: boolean;
}

/** A sight laid over the supports of a subregion. */
export class Wedges {
  readonly all: Wedge[] = [];
  readonly radials: Radial[] = [];
  private readonly sight: Sight;
  private readonly cuts: number[];

  constructor(sight: Sight, supports: Support[]) {
    const { rim } = sight;
    this.sight = sight;
    this.cuts = rim.map(({ angle }) => angle);
    const across = supports.filter((support) => !this.addIfRadial(support));
    for (const support of across) this.cutAtEnds(support);
    const cuts = [...new Set(this.cuts)].filter((angle) => angle <= rim[rim.length - 1].angle).sort((a, b) => a - b);
    for (let index = 1, link = 0; index < cuts.length; index++) {
      while (rim[link + 1].angle < cuts[index]) link++;
      this.all.push(this.wedge(cuts[index - 1], cuts[index], link, across));
    }
    for (const { angle, near, leads } of this.radials) {
      const wedge = this.beside(angle, leads);
      if (!wedge || wedge.enter) continue;
      wedge.startsInside ||= this.wallReach(wedge, leads ? wedge.from : wedge.to) > near + (near > 0 ? PLAINLY : 0);
    }
    this.spreadInside();
  }

  /** The wedge that starts at this angle, or the one that ends there. */
  beside(angle: number, after: boolean): Wedge | undefined {
    const { all } = this;
    const found = all.find((wedge) => (after ? wedge.from : wedge.to) === angle);
    return found ?? (this.sight.onWall ? undefined : all.at(after ? 0 : -1));
  }

  wallReach({ link }: Pick<Wedge, 'link'>, angle: number): number {
    const [from, to] = [this.sight.rim[link], this.sight.rim[link + 1]];
    return reachBetween(from.angle, to.angle, from.reach, to.reach, angle);
  }

  /** How far the ray runs to the support's line. */
  reachTo({ from, to }: Support, angle: number): number {
    return crossingFraction([this.sight.eye, pointAt(this.sight.eye, angle, 1)], [from, to]);
  }

  private wedge(from: number, to: number, link: number, supports: Support[]): Wedge {
    const { eye } = this.sight;
    const middle = (from + to) / 2;
    const ahead = pointAt(eye, middle, 1000);
    const wall = this.wallReach({ link }, middle);
    const wedge: Wedge = { from, to, link, enter: null, exit: null, startsInside: false };
    let exitReach = Infinity;
    for (const support of supports) {
      const fromLeft = turn(eye, ahead, support.from) > 0;
      if (fromLeft === turn(eye, ahead, support.to) > 0) continue;
      const reach = this.reachTo(support, middle);
      if (!(reach > 0 && reach < wall)) continue;
      if (fromLeft) wedge.enter = support;
      else [wedge.exit, exitReach] = [support, reach];
    }
    const width = (to - from) * RADIANS_PER_DEGREE * exitReach;
    wedge.startsInside = !wedge.enter && exitReach < wall - PLAINLY && width > PLAINLY;
    return wedge;
  }

  /** Neighbouring wedges start on the same side, unless a beam that runs through the eye parts them. */
  private spreadInside(): void {
    const { all } = this;
    const parted = new Set(this.radials.filter(({ near }) => near === 0).map(({ angle }) => this.beside(angle, true)));
    if (this.sight.onWall) parted.add(all[0]);
    for (const step of [1, -1]) {
      for (let count = 0; count < 2 * all.length; count++) {
        const [here, next] = [count, count + 1].map((index) => all.at((step * index) % all.length));
        if (here?.startsInside && next && !parted.has(step > 0 ? next : here)) next.startsInside = true;
      }
    }
  }

  private addIfRadial(support: Support): boolean {
    const { eye } = this.sight;
    const { from, to } = support;
    const add = (tip: Point, near: number): void => {
      this.radials.push({ support, angle: this.cutAt(tip), near, leads: tip === to });
    };
    if (distanceToSegment(eye, from, to) <= ON_BEAM) {
      for (const tip of [from, to]) if (distance(eye, tip) > ON_BEAM) add(tip, 0);
      return true;
    }
    const [near, far] = distance(eye, from) < distance(eye, to) ? [from, to] : [to, from];
    if (distanceToSegment(near, eye, far) > ON_BEAM) return false;
    add(far, distance(eye, near));
    return true;
  }

  /** A support also comes into sight where it crosses a gap that is not quite radial. */
  private cutAtEnds({ from, to }: Support): void {
    const { rim } = this.sight;
    this.cutAt(from);
    this.cutAt(to);
    rim.forEach(({ at, angle, gapFollows }, index) => {
      if (!gapFollows || rim[index + 1].angle === angle) return;
      const fraction = crossingFraction([at, rim[index + 1].at], [from, to]);
      if (fraction > 0 && fraction < 1) this.cutAt(interpolate(at, rim[index + 1].at, fraction));
    });
  }

  /** The angle of a point, taken from an earlier cut if that ray passes through it. */
  private cutAt(point: Point): number {
    const { eye, rim } = this.sight;
    const slack = ON_BEAM / distance(eye, point) / RADIANS_PER_DEGREE;
    const angle = unwrapNear(degreesToward(eye, point), rim[0].angle + 180 - slack);
    const nearest = this.cuts.reduce((best, cut) => (Math.abs(cut - angle) < Math.abs(best - angle) ? cut : best));
    if (Math.abs(nearest - angle) <= slack) return nearest;
    this.cuts.push(angle);
    return angle;
  }
}
