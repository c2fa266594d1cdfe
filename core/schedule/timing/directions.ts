import { legTime, type Course, type Directions, type Motion } from './course.ts';

const BISECTIONS = 9;

/** The paper's outward wave: roots turn counter-clockwise, and each child starts at the end nearer to its gap. */
export function outwardDirections({ tree, stops, meetings }: Course): Directions {
  return tree.sweeps.map(({ entry }, sweep) => {
    if (entry === null) return false;
    const angles = stops[sweep];
    const { low, high } = meetings[entry].guest;
    return angles[angles.length - 1] - angles[high] < angles[low] - angles[0];
  });
}

/** The directions for the earliest deadline that the tree's own meetings allow, found by bisection. */
export function fastestDirections(course: Course, motion: Motion): Directions {
  let [tooEarly, enough] = [0, 360 / motion.speed];
  let best = directionsWithin(enough, course, motion);
  while (!best) best = directionsWithin((enough *= 2), course, motion);
  for (let step = 0; step < BISECTIONS; step++) {
    const deadline = (tooEarly + enough) / 2;
    const directions = directionsWithin(deadline, course, motion);
    if (directions) [best, enough] = [directions, deadline];
    else tooEarly = deadline;
  }
  return best;
}

/** What a subtree asks of its parent, for one direction of its top sweep. */
interface Option {
  sweep: number;
  clockwise: boolean;
  /** The earliest that the parent may leave the gap. */
  ready: number;
  /** The latest that the parent may reach it. */
  due: number;
  /** The least that the parent must stay. */
  stay: number;
  chosen: Option[];
}

function directionsWithin(deadline: number, course: Course, motion: Motion): Directions | null {
  const { sweeps } = course.tree;
  const options: Option[][] = new Array(sweeps.length);
  for (let sweep = sweeps.length - 1; sweep >= 0; sweep--) {
    options[sweep] = [false, true].flatMap((way) => optionFor(sweep, way, deadline, options, course, motion) ?? []);
    if (options[sweep].length === 0) return null;
  }
  const directions: Directions = new Array(sweeps.length);
  const open = options.filter((_, sweep) => sweeps[sweep].entry === null).map(([option]) => option);
  for (const { sweep, clockwise, chosen } of open) {
    directions[sweep] = clockwise;
    open.push(...chosen);
  }
  return directions;
}

/** Children before the end of the gap are chosen to let this sweep on soonest, those after it to let it come latest. */
function optionFor(
  sweep: number,
  clockwise: boolean,
  deadline: number,
  options: Option[][],
  { tree, stops, meetings, children }: Course,
  motion: Motion,
): Option | null {
  const count = stops[sweep].length;
  const rank = (stop: number): number => (clockwise ? count - 1 - stop : stop);
  const travel = (step: number): number =>
    legTime(Math.abs(stops[sweep][rank(step + 1)] - stops[sweep][rank(step)]), motion);
  const { entry } = tree.sweeps[sweep];
  const gap = entry === null ? { low: rank(count - 1), high: rank(count - 1) } : meetings[entry].guest;
  const [opens, closes] = clockwise ? [rank(gap.high), rank(gap.low)] : [gap.low, gap.high];
  const waits = stops[sweep].map((): Option[][] => []);
  for (const child of children[sweep]) {
    // Where this sweep turns across a child's gap, the child is ready before that turn, and is due after it.
    const { low, high } = meetings[tree.sweeps[child].entry ?? 0].host;
    const across = legTime(stops[sweep][high] - stops[sweep][low], motion);
    const ways = options[child].map((way) => (across > 0 ? { ...way, due: way.due - across } : way));
    waits[Math.min(rank(low), rank(high))].push(ways);
  }

  const chosen: Option[] = [];
  const arrivals = [0];
  for (let step = 0; step <= closes; step++) {
    const arrival = arrivals[step];
    const release = ({ ready, stay, due }: Option): number =>
      arrival > due ? Infinity : Math.max(ready, arrival + stay);
    if (step === closes && entry !== null) break;
    waits[step] = waits[step].map((ways) => [least(ways, release)]);
    const departure = waits[step].reduce((latest, [option]) => Math.max(latest, release(option)), arrival);
    if (departure > deadline) return null;
    if (step < closes) arrivals.push(departure + travel(step));
  }

  let [arriveBy, due, stay] = [deadline, deadline, 0];
  for (let step = count - 1; step >= 0; step--) {
    const leaveBy = step === count - 1 ? deadline : arriveBy - travel(step);
    const call = (option: Option): number =>
      option.ready > leaveBy ? -Infinity : Math.min(option.due, leaveBy - option.stay);
    const here = waits[step].map((ways) => least(ways, (option) => -call(option)));
    chosen.push(...here);
    arriveBy = here.reduce((earliest, option) => Math.min(earliest, call(option)), leaveBy);
    if (arriveBy < (arrivals[step] ?? 0) - 1e-9) return null;
    if (step === opens) due = leaveBy;
    if (step >= opens && step < closes) stay += travel(step);
    if (step > opens && step < closes) stay += here.reduce((longest, option) => Math.max(longest, option.stay), 0);
  }
  const overlap = 2 * motion.margin;
  if (opens < closes) stay += 2 * overlap;
  return { sweep, clockwise, ready: arrivals[closes] + overlap, due: due - overlap, stay, chosen };
}

function least(options: Option[], cost: (option: Option) => number): Option {
  return options.reduce((best, option) => (cost(option) < cost(best) ? option : best));
}
