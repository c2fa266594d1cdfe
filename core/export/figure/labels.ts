import { pointAt } from '../../geometry/angle.ts';
import type { BoxIndex } from '../../geometry/box-index.ts';
import type { Box, Point, Segment } from '../../geometry/point.ts';
import { boxAround, cornersOf, crosses, holds, overlap } from '../../geometry/boxes.ts';

export interface Placed {
  box: Box;
  /** From the thing named, where the label could not stand right beside it. */
  leader: Segment | null;
}

/** Points from a symbol's centre to its label. The first needs no leader. */
const DISTANCES = [6, 13, 21, 30, 42, 58, 78, 104];
const DIRECTIONS = 24;
/** What it costs to hide a wall or a beam, in points of leader. */
const HIDING = 12;
const CLEARANCE = 0.8;

/** Finds places for labels on one drawing, in the order asked, so that none touches another, a symbol or a leader. */
export class LabelSpace {
  private readonly frame: Box;
  private readonly linework: BoxIndex<Segment>;
  private readonly symbols: Box[];
  private readonly labels: Box[] = [];
  private readonly leaders: Segment[] = [];

  /** A label hides `linework` only where the space is tight. */
  constructor(frame: Box, symbols: readonly Box[], linework: BoxIndex<Segment>) {
    this.frame = frame;
    this.symbols = [...symbols];
    this.linework = linework;
  }

  /** Null if there is no room. It leans `toward` a direction on the page. */
  beside(at: Point, width: number, height: number, toward: number): Placed | null {
    let best: (Placed & { cost: number }) | null = null;
    for (const away of DISTANCES) {
      if (best && best.cost <= away) break;
      for (let step = 0; step < DIRECTIONS; step++) {
        const turn = (360 / DIRECTIONS) * Math.ceil(step / 2);
        const degrees = toward + (step % 2 === 0 ? turn : -turn);
        const [dx, dy] = pointAt([0, 0], degrees, 1);
        const end = pointAt(at, degrees, away);
        const stretch = Math.SQRT2;
        const shift = (part: number, size: number): number => (Math.max(-1, Math.min(1, part * stretch)) * size) / 2;
        const box = boxAround([end[0] + shift(dx, width), end[1] + shift(dy, height)], width, height);
        const leader: Segment | null = away > DISTANCES[0] ? [at, end] : null;
        if (!this.isFree(box) || (leader && this.labels.some((label) => crosses(leader, label)))) continue;
        const cost = away + turn / 60 + (this.hides(box) ? HIDING : 0) + (!leader && this.isAmbiguous(box, at) ? 9 : 0);
        if (!best || cost < best.cost) best = { box, leader, cost };
      }
    }
    if (best) this.take(best);
    return best;
  }

  /** The first of these places that is free and hides nothing, or failing that the first that is free. */
  among(boxes: readonly Box[]): Box | null {
    const free = boxes.filter((box) => this.isFree(box));
    const box = free.find((each) => !this.hides(each)) ?? free.at(0);
    if (box) this.take({ box, leader: null });
    return box ?? null;
  }

  private take({ box, leader }: Placed): void {
    this.labels.push(box);
    if (leader) this.leaders.push(leader);
  }

  private isFree(box: Box): boolean {
    const clashes = (other: Box): boolean => overlap(box, other, CLEARANCE);
    return (
      cornersOf(box).every((corner) => holds(this.frame, corner)) &&
      !this.labels.some(clashes) &&
      !this.symbols.some(clashes) &&
      !this.leaders.some((leader) => crosses(leader, box))
    );
  }

  private hides(box: Box): boolean {
    return this.linework.near(cornersOf(box)).some((line) => crosses(line, box));
  }

  /** Another symbol is as near as the label's own, so only a leader would tell which is meant. */
  private isAmbiguous(box: Box, at: Point): boolean {
    const own = this.symbols.find((symbol) => holds(symbol, at));
    return this.symbols.some((symbol) => symbol !== own && overlap(box, symbol, DISTANCES[0]));
  }
}
