import { degreesToward, pointAt, unwrapNear } from '../../geometry/angle.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { edgesOf } from '../../geometry/ring.ts';
import type { Slice } from '../../schedule/schedule.ts';
import type { RestingBeams } from './beams.ts';
import type { Moment } from '../clocks.ts';
import type { Pass, Sighting } from './pass.ts';
import type { Scene } from '../scene.ts';

/** A cell or a small pocket. */
export interface Tile {
  /** The id of the device that clears it. */
  device: string;
  isCell: boolean;
  /** From this moment on, some of the tile along this stretch of a border is clear and no longer lit. */
  exposedFrom(border: Border, stretch: Segment, isMeeting: boolean): Moment;
  /** Until this moment, an intruder may be in the tile along this stretch of a border. */
  unclearUntil(border: Border, stretch: Segment, isMeeting: boolean): Moment;
}

/** An edge of a tile, which lies to its left. With no tile, it is the back of a wall. */
export interface Border {
  segment: Segment;
  tile: Tile | null;
  /** In a cell: the least and the greatest angle of its device along it. */
  angles: readonly [number, number];
}

export function bordersOf(scene: Scene, passes: Pass[], beams: RestingBeams): Border[] {
  const walls = scene.walls.items.map(([from, to]): Border => ({ segment: [to, from], tile: null, angles: [0, 0] }));
  const cells = passes.flatMap((pass) => cellBorders(scene.places[pass.sweep.device], pass));
  const pockets = scene.schedule.pockets.flatMap((pocket) => {
    const { sweep, ring } = pocket;
    const closing = beams.closing(pocket);
    const tile: Tile = {
      device: passes[sweep].device.id,
      isCell: false,
      exposedFrom: () => closing,
      unclearUntil: () => closing,
    };
    return edgesOf(ring.map((point) => scene.local(point))).map((segment): Border => ({
      segment,
      tile,
      angles: [0, 0],
    }));
  });
  return [...cells, ...pockets, ...walls].filter(({ segment }) => distance(...segment) > 0);
}

function cellBorders(eye: Point, pass: Pass): Border[] {
  const sightingOf = ({ angles: [low, high] }: Border, [from, to]: Segment): Sighting => {
    const angleOf = (point: Point): number =>
      Math.min(high, Math.max(low, unwrapNear(degreesToward(eye, point), (low + high) / 2)));
    return { angles: [angleOf(from), angleOf(to)], reach: Math.max(distance(eye, from), distance(eye, to)) };
  };
  const { device } = pass.sweep;
  const tile: Tile = {
    device: pass.device.id,
    isCell: true,
    exposedFrom: (border, stretch, isMeeting) => [
      { device, t: pass.leavesAny(sightingOf(border, stretch), !isMeeting) },
    ],
    unclearUntil: (border, stretch, isMeeting) => [
      { device, t: pass.reachesAll(sightingOf(border, stretch), !isMeeting) },
    ],
  };
  const borders: Border[] = [];
  const add = (fromAngle: number, fromReach: number, toAngle: number, toReach: number): void => {
    const segment: Segment = [pointAt(eye, fromAngle, fromReach), pointAt(eye, toAngle, toReach)];
    borders.push({ segment, tile, angles: [Math.min(fromAngle, toAngle), Math.max(fromAngle, toAngle)] });
  };
  const { slices } = pass.sweep;
  slices.forEach((slice, index) => {
    const [from, to, fromFar, toFar, fromNear, toNear] = slice;
    const [before, after] = [slices[index - 1], slices[index + 1]];
    add(from, fromFar, to, toFar);
    add(to, toNear, from, fromNear);
    if (!before || !adjoin(before, slice)) add(from, fromNear, from, fromFar);
    if (after && adjoin(slice, after)) {
      add(to, toFar, to, after[2]);
      add(to, after[4], to, toNear);
    } else add(to, toFar, to, toNear);
  });
  return borders;
}

function adjoin([, to, , toFar, , toNear]: Slice, [from, , fromFar, , fromNear]: Slice): boolean {
  return to === from && toNear <= fromFar && fromNear <= toFar;
}
