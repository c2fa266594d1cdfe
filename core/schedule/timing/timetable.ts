import { legTime, stopAt, type Course, type Directions, type Motion, type StopSpan } from './course.ts';

/** When each sweep reaches and leaves each of its stops. */
export interface Timetable {
  directions: Directions;
  /** By then even a device that is late has ended. */
  duration: number;
  margin: number;
  /** Falls as any sweep ends sooner, and most as the last ones do. */
  lateness: number;
  /** The sweeps along the chain of waiting that sets the duration. */
  longestChain(): number[];
  /** The sweeps of each sweeper, in the order in which it runs them. */
  turns: number[][];
  arrival(sweep: number, stop: number): number;
  departure(sweep: number, stop: number): number;
}

/** Sweeps that wait for each other in a circle. */
export interface Deadlock {
  directions: Directions;
  circle: number[];
}

/** The earliest times for these directions: longest paths through the graph of what must wait for what. */
export function timetableOf(course: Course, directions: Directions, motion: Motion): Timetable | Deadlock {
  const { stops } = course;
  const { margin } = motion;
  const firstEvent = [0];
  for (const angles of stops) firstEvent.push(firstEvent[firstEvent.length - 1] + 2 * angles.length);
  const arrive = (sweep: number, stop: number): number => firstEvent[sweep] + 2 * stop;
  const leave = (sweep: number, stop: number): number => arrive(sweep, stop) + 1;
  const first = ({ sweep, low, high }: StopSpan): number => (directions[sweep] ? high : low);
  const last = ({ sweep, low, high }: StopSpan): number => (directions[sweep] ? low : high);
  const whole = (sweep: number): StopSpan => ({ sweep, low: 0, high: stops[sweep].length - 1 });
  const graph = new Precedence(firstEvent[stops.length]);

  stops.forEach((angles, sweep) => {
    angles.forEach((angle, stop) => {
      // A device that is early must not have moved by t = 0.
      graph.add(arrive(sweep, stop), leave(sweep, stop), stop === first(whole(sweep)) ? margin : 0);
      const next = stop + (directions[sweep] ? -1 : 1);
      if (next < 0 || next === angles.length) return;
      graph.add(leave(sweep, stop), arrive(sweep, next), legTime(Math.abs(angles[next] - angle), motion));
    });
  });
  for (const { host, guest } of course.meetings) {
    graph.add(arrive(host.sweep, last(host)), leave(guest.sweep, first(guest)), 2 * margin);
    graph.add(arrive(guest.sweep, last(guest)), leave(host.sweep, first(host)), 2 * margin);
  }
  const turns = turnsOf(course, directions);
  for (const sweeps of turns) {
    sweeps.slice(1).forEach((sweep, index) => {
      const before = sweeps[index];
      const [end, start] = [last(whole(before)), first(whole(sweep))];
      const aiming = legTime(Math.abs(stops[sweep][start] - stops[before][end]), motion);
      graph.add(leave(before, end), arrive(sweep, start), aiming);
    });
  }

  const { times, circle } = graph.solve();
  const sweepsOf = (events: number[]): number[] => [...new Set(events.map((event) => stopAt(firstEvent, event)))];
  if (circle.length > 0) return { directions, circle: sweepsOf(circle) };
  const end = times.reduce((most, time) => Math.max(most, time), 0);
  return {
    directions,
    turns,
    duration: end + margin,
    margin,
    lateness: stops.reduce((sum, _, sweep) => sum + times[leave(sweep, last(whole(sweep)))] ** 8, 0),
    longestChain: () => sweepsOf(graph.chainTo(times.indexOf(end))),
    arrival: (sweep, stop) => times[arrive(sweep, stop)],
    departure: (sweep, stop) => times[leave(sweep, stop)],
  };
}

/** Depth first, in the order in which each parent passes its children: no sweep then waits for a later one. */
function turnsOf({ tree, children, meetings }: Course, directions: Directions): number[][] {
  const turns = tree.sweepers.map((): number[] => []);
  const place = (sweep: number): number => meetings[tree.sweeps[sweep].entry ?? 0].host.low;
  const open = [...tree.sweeps.keys()].filter((sweep) => tree.sweeps[sweep].entry === null).reverse();
  for (let sweep = open.pop(); sweep !== undefined; sweep = open.pop()) {
    turns[tree.sweeps[sweep].sweeper].push(sweep);
    const sense = directions[sweep] ? 1 : -1;
    open.push(...children[sweep].toSorted((a, b) => sense * (place(a) - place(b)) || b - a));
  }
  return turns;
}

class Precedence {
  private readonly lastLink: Int32Array;
  private readonly waiting: Int32Array;
  /** For each event, the one that it waited for longest. */
  private readonly causes: Int32Array;
  private readonly links: { from: number; to: number; delay: number; sibling: number }[] = [];

  constructor(events: number) {
    this.lastLink = new Int32Array(events).fill(-1);
    this.causes = new Int32Array(events).fill(-1);
    this.waiting = new Int32Array(events);
  }

  add(from: number, to: number, delay: number): void {
    this.lastLink[from] = this.links.push({ from, to, delay, sibling: this.lastLink[from] }) - 1;
    this.waiting[to]++;
  }

  solve(): { times: Float64Array; circle: number[] } {
    const { waiting, links } = this;
    const times = new Float64Array(waiting.length);
    const ready = [...waiting.keys()].filter((event) => waiting[event] === 0);
    for (const event of ready) {
      for (let link = this.lastLink[event]; link >= 0; link = links[link].sibling) {
        const { to, delay } = links[link];
        if (times[event] + delay > times[to]) {
          times[to] = times[event] + delay;
          this.causes[to] = event;
        }
        if (--waiting[to] === 0) ready.push(to);
      }
    }
    return { times, circle: ready.length < waiting.length ? this.circle() : [] };
  }

  chainTo(last: number): number[] {
    const chain: number[] = [];
    for (let event = last; event >= 0; event = this.causes[event]) chain.push(event);
    return chain;
  }

  /** Every event that never became ready waits for another such, so walking back must come round. */
  private circle(): number[] {
    const cause = new Map<number, number>();
    for (const { from, to } of this.links) if (this.waiting[from] > 0) cause.set(to, from);
    const walked = new Set<number>();
    let event = this.waiting.findIndex((count) => count > 0);
    for (; !walked.has(event); event = cause.get(event) ?? event) walked.add(event);
    const path = [...walked];
    return path.slice(path.indexOf(event));
  }
}
