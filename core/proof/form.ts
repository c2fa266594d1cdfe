import { distance, formatPoint } from '../geometry/point.ts';
import { perimeter, signedArea, totalArea, type Polygon } from '../geometry/ring.ts';
import { validateParts } from '../floor/validate.ts';
import { floorOf, type Schedule } from '../schedule/schedule.ts';
import { InputError } from '../support/errors.ts';
import type { Problem } from './problem.ts';

/** Square metres, and metres. A floor that is smaller, or narrower on average, would be lost in the tolerances. */
const LEAST_FLOOR = { area: 1e-4, width: 1e-5 };

const VERSION_2_FIELDS = {
  schedule: ['shutDoors', 'leftOut', 'waysIn', 'privateRooms', 'catalogue'],
  device: ['model', 'price', 'width', 'near', 'pointingError', 'aimTolerance', 'tilt', 'field', 'span'],
  sweep: ['cell'],
  tolerances: ['position'],
};

/** Every number is one, every index points at something, and version 1 holds nothing that its proof would ignore. */
export function* formProblems(schedule: Schedule): Generator<Problem> {
  for (const [field, value] of Object.entries(schedule)) {
    if (!isFiniteThroughout(value)) yield { message: `The field "${field}" has a value that is not a number.` };
  }
  yield* referenceProblems(schedule);
  if (schedule.version !== 1) return;
  for (const stray of version2Features(schedule)) {
    yield { message: `A schedule of version 1 is proved for ideal mounts only, so it cannot have ${stray}.` };
  }
}

/** The rings are closed, and bound a floor by the rules for one that is read from a file. */
export function* floorProblems(schedule: Schedule): Generator<Problem> {
  const open = schedule.floor.coordinates.flat().find((ring) => distance(ring[0], ring[ring.length - 1]) > 0);
  if (open) return yield { message: `A ring of the floor is not closed at ${formatPoint(open[0])}.`, at: open[0] };
  const empty = floorOf(schedule)
    .flat()
    .find((ring) => signedArea(ring) === 0);
  if (empty)
    return yield { message: `A ring of the floor encloses nothing at ${formatPoint(empty[0])}.`, at: empty[0] };
  const parts = partsOf(schedule);
  try {
    validateParts(parts);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return yield { message: error.message };
  }
  const outline = parts.flat().reduce((sum, ring) => sum + perimeter(ring), 0);
  if (totalArea(parts) < Math.max(LEAST_FLOOR.area, (LEAST_FLOOR.width * outline) / 2)) {
    yield { message: 'The floor is too small or too thin to be told from a point or a line.' };
  }
}

/** The floor, to the left of every edge, and with no point twice in a row. */
export function partsOf(schedule: Schedule): Polygon[] {
  return floorOf(schedule).map((rings) =>
    rings.map((drawn, rank) => {
      const ring = drawn.filter((point, index) => distance(point, drawn[(index + 1) % drawn.length]) > 0);
      return signedArea(ring) > 0 === (rank === 0) ? ring : ring.toReversed();
    }),
  );
}

function isFiniteThroughout(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return true;
  return (Array.isArray(value) ? value : Object.values(value)).every(isFiniteThroughout);
}

function* referenceProblems({ devices, sweeps, pockets }: Schedule): Generator<Problem> {
  const absent = (what: string): Problem => ({ message: `${what}, which is not in the schedule.` });
  for (const [index, { device, parent }] of sweeps.entries()) {
    if (!devices[device]) yield absent(`Sweep ${index} is run by device ${device}`);
    if (parent !== null && !sweeps[parent]) yield absent(`Sweep ${index} is a child of sweep ${parent}`);
  }
  for (const [index, { sweep, helpers = [] }] of pockets.entries()) {
    const closer = [sweep, ...helpers].find((each) => !sweeps[each]);
    if (closer !== undefined) yield absent(`Pocket ${index} is closed by sweep ${closer}`);
  }
}

function* version2Features(schedule: Schedule): Generator<string> {
  const { devices, sweeps, tolerances = {} } = schedule;
  const among = (holder: object, fields: string[]): string[] =>
    fields.filter((field) => Reflect.get(holder, field) !== undefined).map((field) => `the field "${field}"`);
  yield* among(schedule, VERSION_2_FIELDS.schedule);
  yield* among(tolerances, VERSION_2_FIELDS.tolerances);
  for (const device of devices) {
    if (device.kind !== 'sweep' && device.kind !== 'fixed') yield `a device of the kind "${device.kind}"`;
    yield* among(device, VERSION_2_FIELDS.device);
  }
  for (const sweep of sweeps) yield* among(sweep, VERSION_2_FIELDS.sweep);
}
