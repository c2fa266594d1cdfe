import { pointAt } from '../../geometry/angle.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { levelCrossing, type Polygon } from '../../geometry/ring.ts';
import type { Device, Slice } from '../../schedule/schedule.ts';
import { CountedIndex } from '../effort.ts';
import type { Scene } from '../scene.ts';
import { Halo } from './halo.ts';
import { Shape, WELL_INSIDE, without, type Stretch } from './stretches.ts';

/** Metres by which each halo of a fan is wider than the one before, so that no two outlines coincide. */
const GROWTH = 4 * WELL_INSIDE;
/** A halo is made and kept, which costs as much as this many comparisons. */
const HALO_EFFORT = 200;

/** The convex piece that a slice lights, counter-clockwise. */
export function cornersOf(eye: Point, [from, to, fromFar, toFar, fromNear, toNear]: Slice): Point[] {
  return [pointAt(eye, from, fromNear), pointAt(eye, from, fromFar), pointAt(eye, to, toFar), pointAt(eye, to, toNear)];
}

/** Where an intruder's centre can never be without being caught: too near a wall, or under a device that is always on. */
export class BuiltSite {
  readonly scene: Scene;
  /** A beam that is off its place by the position error still catches a centre this near to where it should be. */
  readonly reach: number;
  readonly wallHalos: Halo[];
  /** Of contacts, fixed beams and views. */
  readonly watchHalos: Halo[];
  private readonly walls: CountedIndex<Halo>;
  private readonly watched: CountedIndex<Halo>;

  constructor(scene: Scene) {
    const { intruderRadius, tolerances, devices } = scene.schedule;
    this.scene = scene;
    this.reach = intruderRadius - (tolerances?.position ?? 0);
    scene.effort.spend(HALO_EFFORT * scene.walls.items.length);
    this.wallHalos = scene.walls.items.map((wall) => new Halo(wall, intruderRadius));
    this.watchHalos = devices.flatMap((device, index) => this.watchedBy(device, scene.places[index]));
    this.walls = new CountedIndex(this.wallHalos, ({ corners }) => corners, scene.effort);
    this.watched = new CountedIndex(this.watchHalos, ({ corners }) => corners, scene.effort);
  }

  /** The later ones are a hair wider, and the last is just within reach. */
  halosOf(eye: Point, slices: readonly Slice[]): Halo[] {
    this.scene.effort.spend(HALO_EFFORT * slices.length);
    const radiusOf = (index: number): number => Math.max(0, this.reach - (slices.length - index) * GROWTH);
    return slices.map((slice, index) => new Halo(cornersOf(eye, slice), radiusOf(index)));
  }

  shapeOf(polygons: readonly Polygon[]): Shape {
    return new Shape(
      polygons.flat().map((ring) => ring.map((point) => this.scene.local(point))),
      this.scene.effort,
    );
  }

  /** What is left of the stretches where a centre could stand unseen, or that is off the floor. */
  unguarded(segment: Segment, stretches: Stretch[]): Stretch[] {
    let left = stretches;
    for (const halos of [this.walls, this.watched]) {
      if (left.length === 0) break;
      for (const halo of halos.near(segment)) {
        const inside = halo.inside(segment);
        if (inside) left = without(left, inside);
        if (left.length === 0) break;
      }
    }
    return left;
  }

  /** For a point that is clear of the walls. */
  isOnFloor([x, y]: Point): boolean {
    const toEast = this.scene.walls.near([
      [x, y],
      [Infinity, y],
    ]);
    return toEast.filter((wall) => x < (levelCrossing(...wall, y) ?? -Infinity)).length % 2 === 1;
  }

  private watchedBy(device: Device, eye: Point): Halo[] {
    switch (device.kind) {
      case 'sweep':
        return [];
      case 'fixed':
      case 'view':
        return this.halosOf(eye, device.field ?? []);
      case 'contact': {
        const span = device.span.map((end) => this.scene.local(end));
        return [new Halo(span, this.scene.schedule.intruderRadius)];
      }
    }
  }
}
