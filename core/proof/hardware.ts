import { degreesToward, RADIANS_PER_DEGREE } from '../geometry/angle.ts';
import { distance, type Segment } from '../geometry/point.ts';
import { crosses } from '../geometry/predicates.ts';
import { across } from '../geometry/segments.ts';
import { devicesIn, type CatalogueDevice } from '../schedule/hardware/catalogue.ts';
import type { DeviceModel } from '../schedule/hardware/device-model.ts';
import { aimDown, rangeOf } from '../schedule/hardware/optics.ts';
import { bearingOf, spanOf } from '../schedule/pan.ts';
import type { Device } from '../schedule/schedule.ts';
import type { Problem } from './problem.ts';
import type { Scene } from './scene.ts';
import { deviceProblem } from './timelines.ts';

/** Degrees by which rounding may put a device past its pan limit. */
const PAN_ROUNDING = 1e-6;
/** Degrees and metres by which a landmark may lie beside its bearing. No installer aims so finely. */
const OFF_BEARING = { degrees: 0.01, metres: 1e-5 };
/** Metres. A wall that reaches no farther than this across the line to a landmark does not hide it. */
const GRAZE = 0.01;

/** What can be bought. A figure that is null or left out sets no limit. */
type Product = Omit<CatalogueDevice, 'price' | 'range'> & { price?: number; range: number; panLimit?: number | null };

/** The exports say what to buy and how to aim it. A device bought and aimed so is the one that was proved. */
export function* hardwareProblems(scene: Scene): Generator<Problem> {
  const { devices, catalogue = [], model } = scene.schedule;
  const items = devicesIn(catalogue);
  const products = new Map(items.map((item): [string, Product] => [item.name, { ...item, range: rangeOf(item) }]));
  if (products.size < items.length) yield { message: 'Two items of the catalogue have one name.' };
  for (const [index, device] of devices.entries()) {
    const product = device.model === undefined ? model && productOf(model, device) : products.get(device.model);
    if (device.model !== undefined && !product) {
      yield deviceProblem(device, 0, `is a "${device.model}", which is not in the catalogue`);
    }
    const fault = stillFault(device) ?? (product && productFault(device, product)) ?? landmarkFault(scene, index);
    if (fault) yield deviceProblem(device, 0, fault);
  }
}

/** A view that is not from a catalogue is a look-down sensor, which watches all round. */
function productOf({ modelName, speed, range, beamWidth, panLimit }: DeviceModel, { kind }: Device): Product {
  return { name: modelName, kind, speed, range: range ?? Infinity, width: kind === 'view' ? 360 : beamWidth, panLimit };
}

function stillFault({ kind, keyframes }: Device): string | null {
  if (kind === 'sweep') return null;
  const name = { fixed: 'a fixed beam', view: 'a still view', contact: 'a door contact' }[kind];
  if (keyframes.some(({ angle }) => angle !== keyframes[0].angle)) return `is ${name}, but turns`;
  return keyframes.some(({ on }) => !on) ? `is ${name}, but goes dark` : null;
}

function productFault(device: Device, product: Product): string | null {
  const { name, kind, price, range, speed = Infinity, width = 0, verticalView, pointingError = 0 } = product;
  if (device.kind !== kind) return `is of the kind "${device.kind}", but a "${name}" is of the kind "${kind}"`;
  if (price !== undefined && (device.price ?? price) !== price) return `is not priced as a "${name}", at ${price}`;
  if (device.kind === 'contact') return null;
  const [least, greatest] = spanOf(device);
  const panLimit = product.panLimit ?? Infinity;
  const height = device.mounting?.height ?? product.height;
  const tilted =
    verticalView && height !== undefined ? aimDown(height, verticalView, device.range ?? Infinity).near : 0;
  const near = Math.max(product.near ?? 0, tilted);
  const claims: [isBeyond: boolean, limit: string][] = [
    [(device.range ?? Infinity) > range, `range of ${range} m`],
    [device.kind === 'sweep' && device.maxSpeed > speed, `speed of ${speed}°/s`],
    [greatest - least > panLimit + PAN_ROUNDING, `pan of ${panLimit}°`],
    [(device.width ?? 0) > width, `width of ${width}°`],
    [(device.near ?? 0) < near, `blind patch of ${near} m`],
    [(device.pointingError ?? 0) < pointingError, `pointing error of ${pointingError}°`],
  ];
  const broken = claims.find(([isBeyond]) => isBeyond);
  return broken ? `is counted on to do better than a "${name}", with its ${broken[1]}` : null;
}

/** A landmark at the device itself stands for none, and the installer goes by the bearing. */
function landmarkFault(scene: Scene, device: number): string | null {
  const { mounting } = scene.schedule.devices[device];
  if (!mounting) return null;
  const line: Segment = [scene.places[device], scene.local(mounting.landmark.at)];
  const bearing = bearingOf(degreesToward(...line));
  const off = Math.abs(((bearing - mounting.zeroBearing + 540) % 360) - 180);
  if (off > OFF_BEARING.degrees && off * RADIANS_PER_DEGREE * distance(...line) > OFF_BEARING.metres) {
    return `has its landmark at a bearing of ${bearing.toFixed(2)}°, but its zero at ${mounting.zeroBearing.toFixed(2)}°`;
  }
  const isAstride = (a: Segment, b: Segment): boolean => b.every((end) => Math.abs(across(a, end)) > GRAZE);
  const hides = (wall: Segment): boolean => crosses(line, wall) && isAstride(line, wall) && isAstride(wall, line);
  return scene.walls.near(line).some(hides) ? 'has its landmark behind a wall' : null;
}
