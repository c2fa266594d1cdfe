/** A camera did not do as the plan needs. The message is a sentence that begins with the device's name. */
export class DeviceFault extends Error {
  override readonly name = 'DeviceFault';
  readonly device: string;

  constructor(device: string, predicate: string) {
    super(`${device} ${predicate}.`);
    this.device = device;
  }
}

export function formatDegrees(degrees: number): string {
  return `${Number(degrees.toFixed(2))}°`;
}
