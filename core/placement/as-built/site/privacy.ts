import { BoxIndex } from '../../../geometry/box-index.ts';
import { grow } from '../../../geometry/clip.ts';
import { distanceToSegment, type Point } from '../../../geometry/point.ts';
import { contains, edgesOf, type Polygon } from '../../../geometry/ring.ts';
import type { BuiltFloor } from './built-floor.ts';
import { Fan } from './fan.ts';
import { OVERLAP } from './margins.ts';
import type { PlacedDevice } from './placed-device.ts';
import { pointsAlong } from './samples.ts';
import { Zone } from './zone.ts';

/** Metres between the points of an opening at which sight into a room is tested. */
const PITCH = 0.05;
/** Metres. Room outlines and leaves may be this far apart and still be the same line. */
const SAME_LINE = 0.03;

/** Keeps pictures out of private rooms. */
export class Privacy {
  private readonly built: BuiltFloor;
  private readonly bareZones = new Map<Zone, Zone>();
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
    const zone = this.built.low.at(at);
    const all = zone && this.openings.near(zone.outline[0]).length > 0 ? this.bareZone(zone).fanFrom(at) : null;
    const openings = all ? this.openings.near(all.corners, PITCH) : [];
    if (!all || openings.length === 0) return true;
    const half = Math.min(180, model.kind === 'sweep' ? (model.window + model.width) / 2 : model.width / 2);
    const picture = all.sector(angle - half, angle + half);
    return openings.every((point) => !picture.nearest(point, PITCH));
  }

  /** A picture shows all that is in sight, not only what the proof may count on. */
  private bareZone(zone: Zone): Zone {
    const bare = this.bareZones.get(zone) ?? new Zone(zone.outline, OVERLAP);
    this.bareZones.set(zone, bare);
    return bare;
  }
}
