// Seeded floors for property tests and the campaign.
import { readGeoJsonFloor } from '../../core/floor/geojson.ts';
import { turn } from '../../core/geometry/predicates.ts';
import { contains, edgesOf, signedArea } from '../../core/geometry/ring.ts';
import { seededRandom } from '../../core/support/random.ts';

export { seededRandom };

export const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export function floorFrom(...parts) {
  const coordinates = parts.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  return readGeoJsonFloor(JSON.stringify({ type: 'MultiPolygon', coordinates }));
}

export function moved(rings, degrees, [dx, dy] = [0, 0]) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return rings.map((ring) => ring.map(([x, y]) => [dx + x * cos - y * sin, dy + x * sin + y * cos]));
}

/** As drawn, turned, or turned and moved to survey coordinates. */
export function posed(rings, random) {
  const pose = Math.floor(random() * 3);
  return pose === 0 ? rings : moved(rings, random() * 360, pose === 1 ? [7, -3] : [512_345.678, 5_412_345.678]);
}

const cross = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/** Random points, joined and then untangled. */
export function simplePolygon(random, corners = 20, size = 20) {
  const ring = Array.from({ length: corners }, () => [random() * size, random() * size]);
  for (let tangled = true; tangled;) {
    tangled = false;
    for (let i = 0; i < corners; i++) {
      for (let j = i + 2; j < corners; j++) {
        if (!cross([ring[i], ring[i + 1]], [ring[j], ring[(j + 1) % corners]])) continue;
        ring.splice(i + 1, j - i, ...ring.slice(i + 1, j + 1).reverse());
        tangled = true;
      }
    }
  }
  return [signedArea(ring) > 0 ? ring : ring.reverse()];
}

/** A simple polygon with small triangular holes. */
export function holedPolygon(random, corners = 14, holes = 4) {
  const rings = simplePolygon(random, corners);
  for (let tries = 0; tries < 400 && rings.length <= holes; tries++) {
    const centre = [random() * 20, random() * 20];
    const hole = moved(
      [[0, 1, 2].map((k) => [Math.cos(2 * k) * 0.8, -Math.sin(2 * k) * 0.8])],
      random() * 360,
      centre,
    )[0];
    const walls = rings.flatMap(edgesOf);
    if (!hole.every((point) => contains(rings, point))) continue;
    if (!edgesOf(hole).some((edge) => walls.some((wall) => cross(edge, wall)))) rings.push(hole);
  }
  return rings;
}

/**
 * A blob of grid squares, so full of collinear corners. With `holes` it may enclose squares, and with `touching` its
 * rings may meet at points.
 */
export function gridPolygon(random, { squares = 30, holes = false, touching = false, uneven = false } = {}) {
  const filled = new Set(['0,0']);
  const has = (x, y) => filled.has(`${x},${y}`);
  const around = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => [Math.cos, Math.sin].map((f) => Math.round(f((k * Math.PI) / 4))));
  for (let tries = 0; filled.size < squares && tries < 100 * squares; tries++) {
    const [fromX, fromY] = [...filled][Math.floor(random() * filled.size)].split(',').map(Number);
    const [dx, dy] = around[2 * Math.floor(random() * 4)];
    const [x, y] = [fromX + dx, fromY + dy];
    const near = around.map(([i, j]) => has(x + i, y + j));
    const runs = near.filter((on, k) => on && !near[(k + 1) % 8]).length;
    const touches = [1, 3, 5, 7].some((k) => near[k] && !near[k - 1] && !near[(k + 1) % 8]);
    const crowded = near.filter(Boolean).length > 3 && random() < 0.85;
    if ((holes || runs === 1) && (touching || !touches) && !crowded) filled.add(`${x},${y}`);
  }
  const lines = new Map();
  const line = (key, index) => {
    if (!lines.has(key)) lines.set(key, 2 * index + (uneven ? Math.floor(random() * 18) / 10 : 0));
    return lines.get(key);
  };
  return traced(filled, has).map((ring) => ring.map(([x, y]) => [line(`x${x}`, x), line(`y${y}`, y)]));
}

/** Turns right where two squares touch at a point, so that no ring meets itself. */
function traced(filled, has) {
  const steps = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const open = new Set();
  for (const [x, y] of [...filled].map((key) => key.split(',').map(Number))) {
    rectangle(x, y, x + 1, y + 1).forEach((corner, way) => {
      if (!has(x + steps[(way + 3) % 4][0], y + steps[(way + 3) % 4][1])) open.add(`${corner},${way}`);
    });
  }
  const rings = [];
  for (const start of open) {
    const ring = [];
    let [x, y, way] = start.split(',').map(Number);
    do {
      [x, y] = [x + steps[way][0], y + steps[way][1]];
      const next = [3, 0, 1].map((k) => (way + k) % 4).find((w) => open.has(`${x},${y},${w}`));
      if (next !== way) ring.push([x, y]);
      open.delete(`${x},${y},${(way = next)}`);
    } while (`${x},${y},${way}` !== start);
    rings.push(ring);
  }
  return rings.sort((a, b) => signedArea(b) - signedArea(a));
}

/** A wavy room with round columns, all in short facets. */
export function curvedPolygon(random) {
  const loop = (facets, radius, [x, y]) =>
    Array.from({ length: facets }, (_, k) => (2 * Math.PI * k) / facets).map((angle) => [
      x + radius(angle) * Math.cos(angle),
      y + radius(angle) * Math.sin(angle),
    ]);
  const [lobes, depth] = [2 + Math.floor(random() * 4), random() * 4];
  const columns = [-2, 2].filter(() => random() < 0.5).map((x) => loop(12, () => 0.4, [x, random()]).reverse());
  return [loop(48, (angle) => 8 + depth * Math.sin(lobes * angle), [0, 0]), ...columns];
}

/** Squashed until its spikes are slivers. */
export function sliverPolygon(random) {
  const squash = 10 ** (-1 - random() * 1.5);
  return simplePolygon(random, 14).map((ring) => ring.map(([x, y]) => [x, y * squash]));
}

export const FAMILIES = {
  simple: (random) => simplePolygon(random),
  orthogonal: (random) => gridPolygon(random, { uneven: random() < 0.5 }),
  holed: (random) => holedPolygon(random),
  'orthogonal with holes': (random) => gridPolygon(random, { squares: 45, holes: true, uneven: random() < 0.5 }),
  'touching rings': (random) => gridPolygon(random, { squares: 45, holes: true, touching: true }),
  curved: curvedPolygon,
  slivers: sliverPolygon,
};

export function reflexCount(parts) {
  const reflex = (ring) => ring.filter((corner, i) => turn(ring.at(i - 1), corner, ring[(i + 1) % ring.length]) < 0);
  return parts.flat().flatMap(reflex).length;
}

/** Rooms on both sides of a corridor, with doorways through walls 0.2 m thick. */
export function officeFloor(roomsASide) {
  const side = Array.from({ length: roomsASide }, (_, room) => {
    const [x, door] = [4 * room, 4 * room + 0.6 + (room % 3)];
    return [
      [door, 0],
      [door, -0.2],
      [x + 0.1, -0.2],
      [x + 0.1, -5],
      [x + 3.9, -5],
      [x + 3.9, -0.2],
      [door + 0.9, -0.2],
      [door + 0.9, 0],
    ];
  }).flat();
  const south = [[0, 0], ...side, [4 * roomsASide, 0]];
  return [[...south, ...south.map(([x, y]) => [4 * roomsASide - x, 2 - y])]];
}
