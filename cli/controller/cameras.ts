import { InputError, readCameraList, type ListedCamera, type Motor } from '../../core/index.ts';

const PASSWORD_VARIABLE = 'SEARCHLIGHT_PASSWORD';

/** A row of the camera list, ready to connect to. */
export interface Camera extends ListedCamera {
  motor: Motor;
  url: URL;
}

/** A camera for each motor, in the same order. */
export function camerasFor(motors: readonly Motor[], list: Uint8Array, environment: NodeJS.ProcessEnv): Camera[] {
  if (motors.length === 0) return [];
  const ids = motors.map(({ device }) => device.id);
  const rows = readCameraList(list, ids);
  const missing = ids.filter((id) => !rows.has(id));
  if (missing.length > 0) throw new InputError(`The camera list has no row for ${missing.join(', ')}.`);
  const taken = new Map<string, string>();
  return motors.flatMap((motor) => {
    const row = rows.get(motor.device.id);
    if (!row) return [];
    const url = urlOf(row);
    if (row.password && !row.username) throw new InputError(`${row.device} has no username in ${row.source}.`);
    const unit = `${url.host} ${row.profile}`;
    if (taken.has(unit)) {
      throw new InputError(
        `${taken.get(unit)} and ${row.device} have the same address. If they are channels of one unit, give each its profile.`,
      );
    }
    taken.set(unit, row.device);
    const password =
      row.password || (environment[passwordVariable(row.device)] ?? environment[PASSWORD_VARIABLE] ?? '');
    return [{ ...row, motor, url, password }];
  });
}

/** For S1 it is SEARCHLIGHT_PASSWORD_S1. */
function passwordVariable(device: string): string {
  return `${PASSWORD_VARIABLE}_${device.toUpperCase().replace(/[^\p{L}\d]/gu, '_')}`;
}

/** The address is never quoted, since people put passwords in it. */
function urlOf({ device, address, source }: ListedCamera): URL {
  if (address === '') throw new InputError(`${device} has no address in ${source}.`);
  const refuse = (advice: string): InputError => new InputError(`The address of ${device}, in ${source}, ${advice}.`);
  if (address.includes('@')) throw refuse('holds a login: put that in the columns username and password');
  const text = address.includes('://') ? address : `http://${address}`;
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.port === '0') {
    throw refuse('must be a host and a port, as in 192.0.2.10:80');
  }
  // A URL reads 192.168.1.010 as 192.168.1.8, and 8080 as 0.0.31.144. The login would go to a host that nobody listed.
  const typedHost = text.split('://')[1].split(/[:/]/)[0];
  if (/^[\d.]+$/.test(url.hostname) && url.hostname !== typedHost) {
    throw refuse('must have four numbers with no leading zeros, as in 192.0.2.10:80');
  }
  return url;
}
