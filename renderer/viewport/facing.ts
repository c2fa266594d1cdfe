import { degreesToward, isIdle, spanOf, type Device, type Point } from '../../core/index.ts';

/** What the plan shows of a device. */
export interface DeviceSymbol {
  kind: Device['kind'];
  at: Point;
  /** The angles between which it looks, or the line of a contact's door. Null until a plan has aimed it. */
  facing: readonly [from: number, to: number] | null;
}

export function symbolOf(device: Device): DeviceSymbol {
  return { kind: device.kind, at: [device.x, device.y], facing: facingOf(device) };
}

export function facingOf(device: Device): DeviceSymbol['facing'] {
  if (device.kind === 'contact') {
    const along = degreesToward(...device.span);
    return [along, along];
  }
  if (isIdle(device)) return null;
  const [least, greatest] = spanOf(device);
  const half = device.kind === 'view' ? device.width / 2 : 0;
  return [least - half, greatest + half];
}
