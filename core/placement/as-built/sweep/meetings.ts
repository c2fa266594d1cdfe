import { BoxIndex } from '../../../geometry/box-index.ts';
import { overlap } from '../../../geometry/boxes.ts';
import { stretchNear } from '../../../geometry/cover.ts';
import { boundingBox, distance, interpolate, type Point, type Segment } from '../../../geometry/point.ts';
import type { Locator } from '../../../geometry/polygon.ts';
import { contains, edgesOf, type Polygon } from '../../../geometry/ring.ts';
import { lengthOf } from '../../../geometry/segments.ts';
import { groupBy, UnionFind } from '../../../geometry/union-find.ts';
import { spreadOf } from '../site/fan.ts';
import { OVERLAP, type Margins } from '../site/margins.ts';
import type { PlacedDevice } from '../site/placed-device.ts';
import { capsule } from '../site/regions.ts';
import { pointsAlong } from '../site/samples.ts';
import type { Cut, Piece } from './tiles.ts';

/** Metres within which two tiles touch once both are widened. */
const TOUCH = 3 * OVERLAP;
/** Metres between the points at which an edge is looked at, and the most of them. */
const PITCH = 0.03;
const MOST_POINTS = 12;

/** One turn of one sweeper, across pieces and cuts of its own that touch each other. */
export interface Run {
  sweeper: PlacedDevice;
  /** The outlines of its pieces and cuts. */
  cell: Polygon[];
  cuts: Cut[];
  low: number;
  high: number;
}

/** A cut is held while another run passes all of its edge, which it does between two angles. */
export interface Encounter {
  cut: Cut;
  holder: Run;
  passer: Run;
  from: number;
  to: number;
}

interface Tile {
  sweeper: PlacedDevice;
  outline: Polygon;
  cut: Cut | null;
}

/** Groups pieces and cuts into runs, in the order of the pieces, and finds who must meet whom. */
export function runsOf(
  pieces: readonly Piece[],
  cuts: readonly Cut[],
  region: Locator<Polygon>,
  margins: Margins,
): { runs: Run[]; encounters: Encounter[] } {
  const tiles: Tile[] = [
    ...pieces.map((piece) => ({ ...piece, cut: null })),
    ...cuts.map((cut) => ({ sweeper: cut.sweeper, outline: [capsule(cut.axis, margins.hold)], cut })),
  ];
  const index = new BoxIndex([...tiles.keys()], (tile) => tiles[tile].outline[0]);
  const joined = new UnionFind(tiles.length);
  const touches: { cut: Cut; holder: number; passer: number; points: Point[] }[] = [];
  cuts.forEach((cut, serial) => {
    const holder = pieces.length + serial;
    for (const passer of index.near(cut.axis, margins.hold + TOUCH)) {
      if (passer === holder) continue;
      const all = pointsBy(cut.axis, tiles[holder].outline, tiles[passer].outline, margins.hold + TOUCH);
      // Strips reach into walls and watched floor, where it means nothing if they overlap.
      const points = tiles[passer].cut ? all.filter((point) => region.at(point)) : all;
      if (points.length === 0) continue;
      if (tiles[passer].sweeper === cut.sweeper) joined.join(holder, passer);
      else touches.push({ cut, holder, passer, points });
    }
  });
  const groups = groupBy([...tiles.keys()], (tile) => joined.find(tile));
  const runs = new Map(
    [...groups].map(([leader, own]) => [
      leader,
      runOf(
        own.map((tile) => tiles[tile]),
        margins,
      ),
    ]),
  );
  const encounters = touches.flatMap(({ cut, points, ...between }) => {
    const [holder, passer] = [between.holder, between.passer].map((tile) => runs.get(joined.find(tile)));
    if (!holder || !passer) return [];
    const held = tiles[between.passer].cut?.angle;
    const [from, to] = held === undefined ? spanOver(passer, points, margins) : [held, held];
    return [{ cut, holder, passer, from, to }];
  });
  return { runs: [...runs.values()], encounters };
}

function runOf(tiles: Tile[], margins: Margins): Run {
  const { sweeper } = tiles[0];
  const cuts = tiles.flatMap(({ cut }) => cut ?? []);
  const rings = tiles.filter(({ cut }) => !cut).flatMap(({ outline }) => outline);
  // The beam touches the floor round its own eye at every angle, so edges count only from where they leave that.
  const byEye = rings
    .flatMap(edgesOf)
    .flatMap((edge) => stretchBy(edge, [sweeper.at, sweeper.at], margins.reach) ?? []);
  const points = [...rings.flat().filter((point) => distance(point, sweeper.at) >= margins.reach), ...byEye];
  const angles = points.flatMap((point) => sweeper.fan.nearest(point, margins.hold + TOUCH)?.angle ?? []);
  angles.push(...cuts.map(({ angle }) => angle));
  if (angles.length === 0) angles.push(sweeper.angle);
  const [low, high] = [angles.reduce((a, b) => Math.min(a, b)), angles.reduce((a, b) => Math.max(a, b))];
  return { sweeper, cell: tiles.map(({ outline }) => outline), cuts, low, high };
}

/** The angles between which a run passes some points of its pieces. */
function spanOver({ sweeper, low, high }: Run, points: readonly Point[], margins: Margins): [number, number] {
  const apart = points.filter((point) => distance(point, sweeper.at) >= margins.reach);
  const angles = (apart.length > 0 ? apart : points.slice(0, 1)).flatMap((point) => {
    const angle = sweeper.fan.nearest(point, margins.hold + 2 * TOUCH)?.angle;
    const spare = Math.min(2, spreadOf(TOUCH, distance(point, sweeper.at)));
    return angle === undefined ? [low, high] : [angle - spare, angle + spare];
  });
  const clamped = (angle: number): number => Math.min(high, Math.max(low, angle));
  return [clamped(Math.min(...angles)), clamped(Math.max(...angles))];
}

/** Points of a tile that lie by a strip: on the tile's outline within `radius` of the axis, and on the strip's inside the tile. */
function pointsBy(axis: Segment, [strip]: Polygon, tile: Polygon, radius: number): Point[] {
  const onOutline = tile.flatMap(edgesOf).flatMap((edge) => {
    const stretch = stretchBy(edge, axis, radius);
    return stretch ? pointsAlong(stretch, Math.max(PITCH, lengthOf(stretch) / MOST_POINTS)) : [];
  });
  return [...onOutline, ...strip.filter((point) => contains(tile, point))];
}

function stretchBy(edge: Segment, other: Segment, radius: number): Segment | null {
  if (!overlap(boundingBox(edge), boundingBox(other), radius)) return null;
  const length = lengthOf(edge);
  const [from, to] = stretchNear(edge, length, other, radius);
  if (!(from <= length && to >= 0)) return null;
  return [interpolate(...edge, Math.max(0, from / length)), interpolate(...edge, Math.min(1, to / length))];
}
