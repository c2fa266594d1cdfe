import { groupBy } from '../../../geometry/union-find.ts';
import type { Keyframe } from '../../../schedule/schedule.ts';
import { legTime, type Motion } from '../../../schedule/timing/course.ts';
import type { PlacedDevice } from '../site/placed-device.ts';
import { Events } from './events.ts';
import type { Encounter, Run } from './meetings.ts';
import type { Cut } from './tiles.ts';

/** Seconds for which beams that meet overlap, on top of the margin. */
const LEAST_OVERLAP = 0.001;
/** Degrees by which a span may be widened to share a stop, since every stop costs a real motor time. */
const SHARED_STOP = 1;
/** How many of a sweeper's last runs a new one may go before. */
const MOST_OVERTAKEN = 4;

interface Course {
  /** The angles at which the run may have to wait, rising. */
  stops: number[];
  firstEvent: number;
  /** 1 counter-clockwise, −1 clockwise; 0 until it is chosen. */
  sense: number;
  encounters: Encounter[];
}

/**
 * Chooses each run's direction and its turn among its sweeper's runs, so that every cut is held while the others pass.
 * Runs are taken depth first, which cannot deadlock on a tree. A cut that would close a circle of waiting is given up.
 */
export class Choreography {
  readonly unheld = new Set<Cut>();
  /** For each sweeper, in order. */
  readonly turns = new Map<PlacedDevice, Run[]>();
  private readonly events = new Events();
  private readonly courses = new Map<Run, Course>();
  private readonly motion: Motion;
  private readonly isOutward: boolean;

  /** With `isOutward`, each run starts at the end that is nearer to the one before it, as in the paper's PTSS. */
  constructor(runs: readonly Run[], encounters: readonly Encounter[], motion: Motion, isOutward: boolean) {
    this.motion = motion;
    this.isOutward = isOutward;
    const byRun = groupBy(
      encounters.flatMap((encounter) => [encounter.holder, encounter.passer].map((run) => ({ run, encounter }))),
      ({ run }) => run,
    );
    for (const run of runs) {
      const own = (byRun.get(run) ?? []).map(({ encounter }) => encounter);
      const stops = stopsOf(run, own);
      this.courses.set(run, { stops, firstEvent: this.events.add(2 * stops.length), sense: 0, encounters: own });
    }
    const rank = new Map(runs.map((run, index) => [run, index]));
    const open = runs.toReversed();
    for (let run = open.pop(); run; run = open.pop()) {
      if (this.courseOf(run).sense !== 0) continue;
      this.place(run);
      open.push(...this.followersOf(run, rank).reverse());
    }
  }

  get duration(): number {
    const end = this.events.times.reduce((latest, time) => Math.max(latest, time), 0);
    return this.courses.size > 0 ? end + this.motion.margin : 0;
  }

  /** The beam is on from the first, and goes dark at the last. */
  keyframesOf(run: Run): Keyframe[] {
    const { stops, sense } = this.courseOf(run);
    const frames = (sense > 0 ? stops : stops.toReversed()).flatMap((angle) => {
      const arrival = this.arrival(run, angle);
      return [...new Set([arrival, arrival + 1].map((event) => this.events.times[event]))].map((t) => ({
        t,
        angle,
        on: true,
      }));
    });
    frames[frames.length - 1].on = false;
    return frames;
  }

  /** Those that it meets, in the order in which it comes to them. */
  private followersOf(run: Run, rank: Map<Run, number>): Run[] {
    const { encounters, sense } = this.courseOf(run);
    const met = encounters.map(({ cut, holder, passer, from }) =>
      holder === run ? { other: passer, angle: cut.angle } : { other: holder, angle: from },
    );
    const rankOf = ({ other }: { other: Run }): number => rank.get(other) ?? 0;
    return met.sort((a, b) => sense * (a.angle - b.angle) || rankOf(a) - rankOf(b)).map(({ other }) => other);
  }

  private place(run: Run): void {
    const turns = this.turns.get(run.sweeper) ?? [];
    let best = { sense: 1, turn: turns.length, lost: Infinity, end: Infinity };
    const firstTurn = Math.max(0, turns.length - MOST_OVERTAKEN);
    for (let turn = turns.length; turn >= firstTurn && best.lost > 0; turn--) {
      for (const sense of [1, -1]) {
        const mark = this.events.mark();
        const lost = this.link(run, sense, turns, turn)?.length ?? Infinity;
        const end = this.isOutward ? this.turnToFirstMeeting(run) : this.events.latestSince(mark);
        this.events.undo(mark);
        if (lost < best.lost || (lost === best.lost && end < best.end)) best = { sense, turn, lost, end };
      }
    }
    for (const cut of this.link(run, best.sense, turns, best.turn) ?? []) this.unheld.add(cut);
    this.turns.set(run.sweeper, turns.toSpliced(best.turn, 0, run));
  }

  private turnToFirstMeeting(run: Run): number {
    const placed = this.courseOf(run).encounters.filter((encounter) => this.isBetweenPlaced(encounter));
    const angles = placed.map(({ cut, holder, from }) => (holder === run ? cut.angle : from));
    return Math.min(360, ...angles.map((angle) => Math.abs(angle - this.endsOf(run)[0])));
  }

  /** Adds all that a run waits for. Returns the cuts that cannot be held then, or null if it cannot take that turn. */
  private link(run: Run, sense: number, turns: readonly Run[], turn: number): Cut[] | null {
    const { events, motion } = this;
    const course = this.courseOf(run);
    course.sense = sense;
    const stops = sense > 0 ? course.stops : course.stops.toReversed();
    stops.forEach((angle, stop) => {
      const arrival = this.arrival(run, angle);
      // A device that is early must not have moved by t = 0.
      events.link(arrival, arrival + 1, stop === 0 ? motion.margin + LEAST_OVERLAP : 0);
      const next = stops.at(stop + 1);
      if (next !== undefined) events.link(arrival + 1, this.arrival(run, next), this.legTime(run, angle, next));
    });
    if (turn > 0 && !this.linkTurns(turns[turn - 1], run)) return null;
    if (turn < turns.length && !this.linkTurns(run, turns[turn])) return null;
    const lost = new Set<Cut>();
    // Doors come last: where a circle must be broken, a contact is the cheapest thing to add.
    for (const encounter of course.encounters.toSorted((a, b) => Number(a.cut.isDoor) - Number(b.cut.isDoor))) {
      if (!this.isBetweenPlaced(encounter) || this.unheld.has(encounter.cut) || lost.has(encounter.cut)) continue;
      if (!this.linkEncounter(encounter)) lost.add(encounter.cut);
    }
    return [...lost];
  }

  private isBetweenPlaced({ holder, passer }: Encounter): boolean {
    return this.courseOf(holder).sense !== 0 && this.courseOf(passer).sense !== 0;
  }

  private linkTurns(before: Run, after: Run): boolean {
    const [[, end], [start]] = [this.endsOf(before), this.endsOf(after)];
    const aiming = this.legTime(before, end, start) + LEAST_OVERLAP;
    return this.events.link(this.arrival(before, end) + 1, this.arrival(after, start), aiming);
  }

  /** The passer reaches all of the edge before the holder leaves, and leaves none of it before the holder has come. */
  private linkEncounter({ cut, holder, passer, from, to }: Encounter): boolean {
    const { events } = this;
    const { stops, sense } = this.courseOf(passer);
    const span = [stops.findLast((stop) => stop <= from) ?? from, stops.find((stop) => stop >= to) ?? to];
    const [first, last] = (sense > 0 ? span : span.reverse()).map((angle) => this.arrival(passer, angle));
    const [held, overlap, mark] = [
      this.arrival(holder, cut.angle),
      2 * this.motion.margin + LEAST_OVERLAP,
      events.mark(),
    ];
    const isLinked = events.link(held, first + 1, overlap) && events.link(last, held + 1, overlap);
    if (!isLinked) events.undo(mark);
    return isLinked;
  }

  /** The event of reaching a stop. The next event is that of leaving it. */
  private arrival(run: Run, angle: number): number {
    const { firstEvent, stops } = this.courseOf(run);
    return firstEvent + 2 * stops.indexOf(angle);
  }

  private endsOf(run: Run): [start: number, end: number] {
    return this.courseOf(run).sense > 0 ? [run.low, run.high] : [run.high, run.low];
  }

  private legTime({ sweeper }: Run, from: number, to: number): number {
    // The factor keeps the rounding of long sums of times from making a turn look too fast.
    return legTime(Math.abs(to - from), { ...this.motion, speed: sweeper.model.speed }) * (1 + 1e-7) + 1e-6;
  }

  private courseOf(run: Run): Course {
    const course = this.courses.get(run);
    if (!course) throw new RangeError('The run is not part of this choreography.');
    return course;
  }
}

function stopsOf(run: Run, encounters: readonly Encounter[]): number[] {
  const stops = new Set([run.low, run.high, ...run.cuts.map(({ angle }) => angle)]);
  const hasStop = (least: number, most: number): boolean => [...stops].some((stop) => stop >= least && stop <= most);
  for (const { from, to } of encounters.filter(({ passer }) => passer === run)) {
    if (!hasStop(from - SHARED_STOP, from)) stops.add(from);
    if (!hasStop(to, to + SHARED_STOP)) stops.add(to);
  }
  return [...stops].sort((a, b) => a - b);
}
