import { BoxIndex } from '../../../geometry/box-index.ts';
import { grow } from '../../../geometry/clip.ts';
import { distanceToSegment, type Point } from '../../../geometry/point.ts';
import { contains, edgesOf, type Polygon } from '../../../geometry/ring.ts';
import type { BuiltFloor } from './built-floor.ts';
import { Fan } from './fan.ts';
import type { PlacedDevice } from './placed-device.ts';
import { pointsAlong } from './samples.ts';

/** Metres between the points of an opening at which sight into a room is tested. */
const PITCH = 0.05;
/** Metres. Room outlines and leaves may be this far apart and still be the same line. */
const SAME_LINE = 0.03;

/** Keeps pictures out of private rooms. */
export class Privacy {
  private readonly built: BuiltFloor;
  private readonly rooms: BoxIndex<Polygon>;
  /** Points just inside a private room, along those of its edges that are neither a wall nor a shut door. */
  private readonly openings: BoxIndex<Point>;

  constructor(built: BuiltFloor) {
    const rooms = built.rooms('private');
    const { walls, low, margins } = built;
    const isBehindScreen = (point: Point): boolean =>
      [walls, low.doors].some((screens) =>
        screens.near([point], margins.wall).some((screen) => distanceToSegment(point, ...screen) <= 2 * SAME_LINE),
      );
    const edges = rooms.flatMap((room) => grow(room, -SAME_LINE).flat()).flatMap(edgesOf);
    const open = edges.flatMap((edge) => pointsAlong(edge, PITCH)).filter((point) => !isBehindScreen(point));
    this.built = built;
    this.rooms = new BoxIndex(rooms, ([outer]) => outer);
    this.openings = new BoxIndex(open, (point) => [point]);
  }

  /** A picture takes in the whole width of the lens, at any range and under any door head. */
  allows({ model, at, angle, outlook }: PlacedDevice): boolean {
    if (!model.makesPicture || this.rooms.items.length === 0 || !(outlook instanceof Fan)) return true;
    if (this.rooms.near([at]).some((room) => contains(room, at))) return false;
    const all = this.built.fanFrom(at, 0) ?? outlook;
    const openings = this.openings.near(all.corners);
    if (openings.length === 0) return true;
    const half = Math.min(180, model.kind === 'sweep' ? (model.window + model.width) / 2 : model.width / 2);
    const picture = all.sector(angle - half, angle + half);
    return openings.every((point) => !picture.nearest(point, SAME_LINE / 2));
  }
}
