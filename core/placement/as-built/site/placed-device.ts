import { pointAt } from '../../../geometry/angle.ts';
import { surround } from '../../../geometry/clip.ts';
import { boundingBox, distanceToSegment, type Box, type Point, type Segment } from '../../../geometry/point.ts';
import type { Ring } from '../../../geometry/ring.ts';
import { middleOf } from '../../../geometry/segments.ts';
import type { GivenDevice } from '../../given-device.ts';
import { Fan } from './fan.ts';
import type { Margins } from './margins.ts';
import type { Model } from './models.ts';
import type { Spot } from './mounts.ts';
import { capsule } from './regions.ts';

/** Degrees that one chord of the range spans. A sweeper's are as long as its range, so that one beam can hold each. */
export const CHORD = { sweep: 60, view: 10 };
/** Metres by which an arc's chords may sag. */
const SAG = 0.001;

/** A device of some model in some place, which the plan may come to use. */
export class PlacedDevice {
  readonly model: Model;
  readonly at: Point;
  readonly height: number;
  /** The middle of a view's field, or of all that a sweeper can pan across; where a fixed beam points. */
  readonly angle: number;
  /** What it can see when turned any way; for a contact, its door. */
  readonly outlook: Fan | Segment;
  /** The user's device, or the one of the plan before, that this one is. */
  origin: { device: GivenDevice; isGiven: boolean } | null = null;
  private readonly margins: Margins;
  private known: { fan?: Fan; area?: Ring[]; box?: Box } = {};

  constructor(model: Model, { at, height }: Spot, outlook: Fan | Segment, angle: number, margins: Margins) {
    this.model = model;
    this.at = at;
    this.height = height;
    this.angle = angle;
    this.outlook = outlook;
    this.margins = margins;
  }

  static contact(model: Model, door: Segment, margins: Margins): PlacedDevice {
    return new PlacedDevice(model, { at: middleOf(door), height: model.height }, door, 0, margins);
  }

  get isSweeper(): boolean {
    return this.model.kind === 'sweep';
  }

  /** What it counts on lighting. A sweeper's blind patch is left in: another device watches that. */
  get fan(): Fan {
    this.known.fan ??= this.findFan();
    return this.known.fan;
  }

  /** The centres that it catches: at all times, or for a sweeper as it passes. */
  get area(): Ring[] {
    this.known.area ??= this.findArea();
    return this.known.area;
  }

  get box(): Box {
    this.known.box ??= boundingBox(this.area.flat());
    return this.known.box;
  }

  catches(point: Point): boolean {
    const { outlook, margins } = this;
    if (outlook instanceof Fan) return this.fan.nearest(point, margins.sure) !== null;
    return distanceToSegment(point, ...outlook) <= margins.contact - 2 * SAG;
  }

  private findFan(): Fan {
    const { outlook, model, angle, at } = this;
    if (!(outlook instanceof Fan)) return new Fan(at, []);
    if (model.kind === 'fixed') return outlook.ray(angle, model.near, model.range);
    const sector = outlook.sector(angle - model.window / 2, angle + model.window / 2);
    return this.isSweeper
      ? sector.within(model.range, CHORD.sweep)
      : sector.within(model.range, CHORD.view).beyond(model.near);
  }

  private findArea(): Ring[] {
    const { outlook, margins } = this;
    if (!(outlook instanceof Fan)) return [capsule(outlook, margins.contact)];
    if (this.model.kind !== 'fixed') return surround(this.fan.rings(), margins.reach, SAG);
    const along = (away: number): Point => pointAt(this.at, this.angle, away);
    return this.fan.slices.map(([, , far, , near]) => capsule([along(near), along(far)], margins.reach));
  }
}

export function areasOf(devices: readonly PlacedDevice[]): Ring[] {
  return devices.flatMap(({ area }) => area);
}

export function priceOf(devices: readonly PlacedDevice[]): number {
  return devices.reduce((sum, { model }) => sum + model.price, 0);
}
