import { expect } from 'vitest';
import { findFloor } from '../../core/floor/index.ts';
import { validateParts } from '../../core/floor/validate.ts';
import { distance, distanceToSegment } from '../../core/geometry/point.ts';
import { turn } from '../../core/geometry/predicates.ts';
import { contains, signedArea, totalArea } from '../../core/geometry/ring.ts';

/** Sketches are in metres. A pose turns one, moves it and draws it in some unit. */
export const POSES = [
  { degrees: 0, unit: 1, origin: [0, 0] },
  { degrees: 90, unit: 0.001, origin: [-40, 25] },
  { degrees: 17.3, unit: 0.0254, origin: [300, 100] },
  { degrees: 225, unit: 0.01, origin: [512_345, 5_412_345] },
];

/** From "x,y x,y ...". */
export const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
export const line = (text) => ({ points: points(text), closed: false, kind: 'line' });
export const loop = (text) => ({ ...line(text), closed: true });
export const box = (x0, y0, x1, y1) => loop(`${x0},${y0} ${x1},${y0} ${x1},${y1} ${x0},${y1}`);
export const text = (words, x, y, height = 0.25) => ({ text: words, at: [x, y], height });

export function exploded({ points, closed }) {
  const edges = points.map((point, index) => [point, points[(index + 1) % points.length]]);
  return (closed ? edges : edges.slice(0, -1)).map((edge) => ({ points: edge, closed: false, kind: 'line' }));
}

/** A quarter swing, counter-clockwise from the closed position at `degrees`, and its open leaf. */
export function door([x, y], degrees, width = 0.9) {
  const tip = (turned) => {
    const radians = ((degrees + turned) * Math.PI) / 180;
    return [x + width * Math.cos(radians), y + width * Math.sin(radians)];
  };
  const arc = { centre: [x, y], radius: width, from: tip(0), to: tip(90), sweepDegrees: 90 };
  return [
    { points: [0, 15, 30, 45, 60, 75, 90].map(tip), closed: false, kind: 'line', arcs: [arc] },
    { points: [[x, y], tip(90)], closed: false, kind: 'line' },
  ];
}

/** Two rooms of 5 by 6 and 4.8 by 6 m in walls of 0.2 m, with a doorway between them at y = 2 to 2.9. */
export const OUTER = box(-0.2, -0.2, 10.2, 6.2);
export const INNER = loop('0,0 5,0 5,2 5.2,2 5.2,0 10,0 10,6 5.2,6 5.2,2.9 5,2.9 5,6 0,6');
export const HOUSE = [OUTER, INNER];
export const HOUSE_AREA = 58.98;

/** `layers` maps names to lists of curves and texts. */
export function drawingOf(layers, pose = POSES[0], header = pose.unit) {
  const place = placer(pose);
  const placeArc = (arc) => ({
    ...arc,
    centre: place(arc.centre),
    from: place(arc.from),
    to: place(arc.to),
    radius: arc.radius / pose.unit,
  });
  return {
    headerMetresPerUnit: header,
    inserts: [],
    skipped: [],
    layers: Object.entries(layers).map(([name, items]) => ({
      name,
      points: [],
      curves: items
        .filter((item) => item.points)
        .map((curve) => ({ ...curve, points: curve.points.map(place), arcs: curve.arcs?.map(placeArc) })),
      texts: items
        .filter((item) => item.text)
        .map((label) => ({ ...label, at: place(label.at), height: label.height / pose.unit })),
    })),
  };
}

/** From the sketch's metres to drawing units. */
export function placer({ degrees, unit, origin }) {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
  return ([x, y]) => [(origin[0] + x * cos - y * sin) / unit, (origin[1] + x * sin + y * cos) / unit];
}

/** Finds the floor, checks that it is clean, and answers questions in the sketch's own metres. */
export function survey(layers, pose = POSES[0], options = {}, header = pose.unit) {
  const floor = findFloor(drawingOf(layers, pose, header), options);
  expectClean(floor);
  const inMetres = (x, y) => placer({ ...pose, unit: 1 })([x, y]);
  const stands = ({ at, outline }, point) => (outline ? contains(outline, point) : distance(at, point) < 1);
  return {
    ...floor,
    floor,
    area: totalArea(floor.parts),
    corners: floor.parts.flat(2).length,
    holes: floor.parts.flat().length - floor.parts.length,
    isFloor: (x, y) => floor.parts.some((part) => contains(part, inMetres(x, y))),
    doubtsAt: (x, y) =>
      floor.doubts.filter((doubt) => (doubt.places ?? [doubt]).some((place) => stands(place, inMetres(x, y)))),
    kinds: floor.doubts.map(({ kind }) => kind),
  };
}

export function expectClean({ parts }) {
  validateParts(parts);
  expect(new Set(parts.flat(2).map(String)).size).toBe(parts.flat(2).length);
  for (const part of parts) {
    part.forEach((ring, rank) => {
      expect(signedArea(ring) > 0).toBe(rank === 0);
      const isCorner = (point, index) => {
        const [before, after] = [ring.at(index - 1), ring[(index + 1) % ring.length]];
        return turn(before, point, after) !== 0 && distanceToSegment(point, before, after) > 1e-5;
      };
      expect(ring.filter((point, index) => !isCorner(point, index))).toEqual([]);
    });
  }
}
