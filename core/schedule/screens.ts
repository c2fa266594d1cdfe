import { pointAt } from '../geometry/angle.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { strip, without } from '../geometry/clip.ts';
import { nearOrigin } from '../geometry/origin.ts';
import { distance, subtract, translate, type Point, type Segment } from '../geometry/point.ts';
import { crosses, crossingFraction } from '../geometry/predicates.ts';
import { edgesOf, type Polygon, type Ring } from '../geometry/ring.ts';
import { Walls } from '../geometry/walls.ts';
import { floorOf, type Device, type Schedule } from './schedule.ts';

/** Metres: half of the thickness that a shut leaf is drawn with, and how far it reaches into each jamb. */
const LEAF = { half: 5e-4, overlap: 0.03 };

/** All that stops sight: the walls, and the doors that may be shut. */
export class Screens {
  /** These stop intruders too. */
  readonly walls: Walls;
  private readonly leaves: BoxIndex<Segment>;

  constructor(schedule: Schedule) {
    this.walls = new Walls(floorOf(schedule));
    this.leaves = new BoxIndex((schedule.shutDoors ?? []).map(leafOf).flatMap(edgesOf), (edge) => edge);
  }

  /** The ray from the edge of a device's blind patch to its range or the first screen. Null if nothing lies between. */
  beam(device: Device, degrees: number): Segment | null {
    const eye: Point = [device.x, device.y];
    const near = device.kind === 'contact' ? 0 : (device.near ?? 0);
    const ray = this.walls.beam(eye, degrees, device.range);
    const leaves = this.leaves.near(ray).filter((leaf) => crosses(ray, leaf));
    if (leaves.length === 0 && near === 0) return ray;
    const reach = distance(...ray) * Math.min(1, ...leaves.map((leaf) => crossingFraction(ray, leaf)));
    return reach > near ? [pointAt(eye, degrees, near), pointAt(eye, degrees, reach)] : null;
  }
}

/** The floor as sight finds it, with the shut doors for walls. */
export function sightFloorOf(floor: readonly Polygon[], shutDoors: readonly Segment[] = []): readonly Polygon[] {
  if (shutDoors.length === 0) return floor;
  const { origin, parts } = nearOrigin(floor);
  const leaves = shutDoors.map(([from, to]) => leafOf([subtract(from, origin), subtract(to, origin)]));
  return without(parts.flat(), leaves).map((rings) =>
    rings.map((ring) => ring.map((point) => translate(point, origin))),
  );
}

function leafOf(span: Segment): Ring {
  return strip(span, -LEAF.half, LEAF.half, LEAF.overlap);
}
