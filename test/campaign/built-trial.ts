// One seeded trial of the site as built: a few rooms with doors, real mounts, and a referee that builds the plan wrong
// by all of its tolerances.
import { unite, without } from '../../core/geometry/clip.ts';
import { boundingBox } from '../../core/geometry/point.ts';
import { readGeoJsonFloor } from '../../core/floor/geojson.ts';
import { plan } from '../../core/index.ts';
import { asBuilt } from '../referee/as-built.mjs';
import { judge } from '../referee/judge.mjs';
import { moved, posed, rectangle, seededRandom } from '../support/floors.ts';
import { outcomeOf } from './outcome.ts';
import { BUILT_SPOILS, pick } from './spoils.ts';

const STRATEGIES = ['lean', 'rvs', 'owss', 'cheapest'];
/** The referee's grid has this many pitches to the intruder's radius. */
const PITCHES = 5;

const CATALOGUE = [
  { name: 'contact', kind: 'contact', price: 90 },
  { name: 'beam', kind: 'fixed', price: 300, range: 30, standoff: 0.1 },
  { name: 'corner', kind: 'view', price: 400, width: 100, range: 6, pointingError: 1, standoff: 0.1 },
  { name: 'bullet', kind: 'view', price: 300, width: 50, range: 12, near: 1, standoff: 0.1 },
  { name: 'dome', kind: 'sweep', price: 500, width: 4, range: 30, speed: 60, pointingError: 1, standoff: 0.1 },
];

export function builtTrial(seed, tally) {
  const random = seededRandom(seed);
  const strategy = STRATEGIES[seed % STRATEGIES.length];
  const floor = roomsWithDoors(random);
  const options = optionsFor(strategy, floor, random);
  const objectionsTo = (schedule) => {
    const { minX, minY, maxX, maxY } = boundingBox(schedule.floor.coordinates.flat(2));
    const pitch = Math.max(schedule.intruderRadius, 0.1) / PITCHES;
    const nodes = ((maxX - minX) * (maxY - minY)) / pitch ** 2;
    return judge(asBuilt(asBought(schedule), seed), { nodes }).problems;
  };
  const name = `seed ${seed}, ${strategy} as built`;
  const makePlan = () => plan(floor, options);
  return outcomeOf({ name, strategy, makePlan, spoils: BUILT_SPOILS, objectionsTo }, random, tally);
}

/** The referee is given no more range than the item or the model has, whatever the device says. */
function asBought(schedule) {
  const { catalogue, model } = schedule;
  const devices = schedule.devices.map((device) => {
    const { range } = catalogue?.find(({ name }) => name === device.model) ?? model;
    return { ...device, range: Math.min(range ?? Infinity, device.range ?? Infinity) };
  });
  return { ...schedule, devices };
}

/** Two to four rooms, with a door in each wall between them. Some have a column, a pier or a corner cut off. */
function roomsWithDoors(random) {
  const between = (least, most) => least + random() * (most - least);
  const [columns, rows] = pick(
    [
      [2, 1],
      [2, 1],
      [2, 1],
      [3, 1],
      [2, 2],
    ],
    random,
  );
  const wall = between(0.1, 0.3);
  const spansOf = (count) => {
    let start = 0;
    return Array.from({ length: count }, () => {
      const span = [start, start + between(2, 3.6)];
      start = span[1] + wall;
      return span;
    });
  };
  const [xs, ys] = [spansOf(columns), spansOf(rows)];
  const [spaces, solids, spans] = [[], [], []];
  const addDoor = ([from, to], line, isAlongX) => {
    const start = between(from + 0.1, to - 1);
    const place = ([along, across]) => (isAlongX ? [along, across] : [across, along]);
    const [a, b] = [place([start, line - 0.01]), place([start + 0.9, line + wall + 0.01])];
    spaces.push(rectangle(...a, ...b));
    spans.push([start, start + 0.9].map((along) => place([along, line + wall / 2])));
  };
  xs.forEach(([west, east], column) =>
    ys.forEach(([south, north], row) => {
      spaces.push(rectangle(west, south, east, north));
      if (column + 1 < columns) addDoor([south, north], east, false);
      if (row + 1 < rows) addDoor([west, east], north, true);
      const side = between(0.2, 0.5);
      const middle = [(west + east) / 2, (south + north) / 2];
      if (random() < 0.15) solids.push(...moved([rectangle(0, 0, side, side)], 90 * random(), middle));
      if (row === 0 && random() < 0.2) solids.push(rectangle(middle[0], -1, middle[0] + side, between(0.1, 0.7)));
      if (column === 0 && row === 0 && random() < 0.3) solids.push(...moved([rectangle(-1, -side, 1, side)], -45));
    }),
  );
  const [part] = without(unite(spaces).flat(), solids);
  const rings = posed([...part, ...spans], random);
  const doors = rings.slice(part.length).map((span) => ({ span, entrance: false, secured: false }));
  const coordinates = rings.slice(0, part.length).map((ring) => [...ring, ring[0]]);
  const geometry = { type: 'Polygon', coordinates };
  return readGeoJsonFloor(JSON.stringify({ type: 'Feature', properties: { units: 'm', doors }, geometry }));
}

function optionsFor(strategy, { parts, doors }, random) {
  const hasCatalogue = strategy === 'cheapest' || random() < 0.15;
  const shutDoors = random() < 0.6;
  const options = {
    strategy,
    intruderRadius: pick([0.15, 0.25, 0.25], random),
    standoff: pick([0.06, 0.1, 0.2], random),
    positionError: pick([0, 0.02, 0.05, 0.05], random),
    shutDoors,
    doorStates: shutDoors && random() < 0.3 ? [{ at: pick(doors, random).span[0], state: 'open' }] : [],
    near: random() < 0.2 ? pick([0.5, 1], random) : 0,
    margin: pick([0, 0, 0.2], random),
    beamWidth: pick([0, 0, 0, 2], random),
    timing: pick(['fastest', 'fastest', 'ptss'], random),
    catalogue: hasCatalogue ? CATALOGUE : null,
  };
  if (strategy !== 'owss') return options;
  return { ...options, guards: [{ id: 'G1', at: pick(parts[0][0], random) }], mend: true };
}
