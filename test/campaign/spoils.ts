// Ways to spoil a proved schedule at random, by a little or by much. Each keeps up the claims that would give it away
// at once, so that the geometry and the timing have to.
import { translate } from '../../core/geometry/point.ts';
import { cellRings } from '../../core/schedule/slices.ts';
import { moved, rectangle } from '../support/floors.ts';

export const pick = (items, random) => items[Math.floor(random() * items.length)];

/** Either way, and mostly small. */
const nudge = (random, most) => (random() < 0.5 ? -most : most) * random() ** 4;
const eitherOf = (items, random) => (items?.length > 0 ? pick(items, random) : null);

function allowAnySpeed(device, { model, catalogue = [] }) {
  device.maxSpeed = model.speed = 10_000;
  for (const item of catalogue) delete item.speed;
}

const OF_KEYFRAMES = [
  function late(device, random, schedule) {
    const delay = random() ** 3 * 2;
    device.keyframes = [device.keyframes[0], ...device.keyframes.map((frame) => ({ ...frame, t: frame.t + delay }))];
    schedule.duration += delay;
    for (const sweep of schedule.sweeps) if (schedule.devices[sweep.device] === device) sweep.end += delay;
  },
  function early(device, random, schedule) {
    const share = 1 - random() ** 3;
    device.keyframes.forEach((frame) => (frame.t *= share));
    for (const sweep of schedule.sweeps.filter((each) => schedule.devices[each.device] === device)) {
      Object.assign(sweep, { start: sweep.start * share, end: sweep.end * share });
    }
    allowAnySpeed(device, schedule);
  },
  function reversed(device) {
    const end = device.keyframes.at(-1).t;
    device.keyframes = device.keyframes.map(({ t, angle }) => ({ t: end - t, angle, on: t > 0 })).reverse();
  },
  function dark(device, random) {
    pick(device.keyframes, random).on = false;
  },
  function misaimed(device, random, schedule) {
    pick(device.keyframes, random).angle += nudge(random, 10);
    allowAnySpeed(device, schedule);
  },
];

const OF_DEVICES = [
  function displaced(device, random) {
    device.x += nudge(random, 0.5);
    device.mounting.landmark.at = [device.x, device.y];
  },
  function shortSighted(device, random) {
    device.range = 1 + random() * 20;
  },
  function removed(device, _, schedule) {
    const index = schedule.devices.indexOf(device);
    const kept = [...schedule.sweeps.keys()].filter((sweep) => schedule.sweeps[sweep].device !== index);
    schedule.devices.splice(index, 1);
    schedule.pockets = schedule.pockets
      .filter(({ sweep }) => kept.includes(sweep))
      .map(({ sweep, t, ring }) => ({ sweep: kept.indexOf(sweep), t, ring }));
    schedule.sweeps = kept
      .map((sweep) => schedule.sweeps[sweep])
      .map((sweep) => ({ ...sweep, parent: null, device: sweep.device - Number(sweep.device > index) }));
  },
];

const OF_CELLS = [
  function stretchedSlice(device, random, { sweeps }) {
    const slices = device.field ?? eitherOf(sweeps, random)?.slices;
    const index = Math.floor(random() * (slices?.length ?? 0));
    const side = pick([2, 3], random);
    if (slices?.[index]) slices[index] = slices[index].with(side, Math.abs(slices[index][side] + nudge(random, 3)));
  },
  function cutShort(_, random, { sweeps, devices }) {
    const sweep = eitherOf(sweeps, random);
    if (!sweep || sweep.slices.length < 2) return;
    sweep.slices = sweep.slices.slice(0, Math.max(1, sweep.slices.length - 1 - Math.floor(3 * random())));
    const last = sweep.slices.at(-1)[1];
    for (const frame of devices[sweep.device].keyframes) {
      if (frame.t >= sweep.start && frame.t <= sweep.end) frame.angle = Math.min(frame.angle, last);
    }
  },
  function doubledCell(_, random, { sweeps }) {
    if (sweeps.length > 0) sweeps[Math.floor(random() * sweeps.length)] = pick(sweeps, random);
  },
];

const OF_FLOOR = [
  function movedCorner(_, random, { floor }) {
    const ring = pick(floor.coordinates.flat(), random);
    const corner = 1 + Math.floor(random() * (ring.length - 2));
    ring[corner] = translate(ring[corner], [nudge(random, 2), nudge(random, 2)]);
  },
  function newColumn({ x, y }, random, { floor }) {
    const side = 0.01 + random() ** 2;
    const [ring] = moved([rectangle(0.2, 0.2, 0.2 + side, 0.2 + side).reverse()], 360 * random(), [x, y]);
    floor.coordinates[0].push([...ring, ring[0]]);
  },
  function smallerIntruder(_, random, schedule) {
    schedule.intruderRadius *= 1 - random() ** 2;
  },
];

const OF_MODEL = [
  function shorterModel(device, random, { model, catalogue }) {
    (catalogue?.find(({ name }) => name === device.model) ?? model).range = 1 + random() * 20;
  },
  function looserClocks(_, random, { tolerances }) {
    tolerances.timing += random() ** 4;
  },
];

export const IDEAL_SPOILS = [
  ...OF_KEYFRAMES,
  ...OF_DEVICES,
  ...OF_CELLS,
  ...OF_FLOOR,
  ...OF_MODEL,
  function retimedPocket(_, random, { pockets, duration }) {
    const pocket = eitherOf(pockets, random);
    if (pocket) pocket.t = Math.min(duration, Math.abs(pocket.t + nudge(random, 2)));
  },
  function cellAsPocket(_, random, schedule) {
    const index = schedule.sweeps.length - 1;
    const { device: own, parent, start, slices } = schedule.sweeps[index];
    if (parent === null) return;
    const rings = cellRings([schedule.devices[own].x, schedule.devices[own].y], slices);
    schedule.pockets.push(...rings.map((ring) => ({ sweep: parent, t: start, ring })));
    OF_DEVICES[2](schedule.devices[own], random, schedule);
  },
];

export const BUILT_SPOILS = [
  ...OF_KEYFRAMES,
  ...OF_DEVICES,
  ...OF_CELLS,
  ...OF_FLOOR,
  ...OF_MODEL,
  function shiftedCell(_, random, { sweeps }) {
    const sweep = eitherOf(sweeps, random);
    if (sweep) sweep.cell = sweep.cell.map((rings) => moved(rings, 0, [nudge(random, 1), nudge(random, 1)]));
  },
  function looserMounts(_, random, { tolerances }) {
    tolerances.position += 0.15 * random() ** 3;
  },
  function widerBlindPatch(device, random) {
    if (device.kind !== 'contact') device.near += 2 * random() ** 3;
  },
  function narrowerLens(device, random) {
    if (device.kind !== 'contact') device.width *= 1 - random() ** 3;
  },
  function anotherDoorShut(_, random, schedule) {
    const door = eitherOf(schedule.site.doors, random);
    if (door) schedule.shutDoors = [...schedule.shutDoors, door.span];
  },
];
