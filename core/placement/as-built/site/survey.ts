import { BuiltFloor, type BuiltRequest } from './built-floor.ts';
import { Mounts } from './mounts.ts';
import { Privacy } from './privacy.ts';

/** All that the search asks about where devices may go. */
export interface Survey {
  built: BuiltFloor;
  mounts: Mounts;
  privacy: Privacy;
}

export function surveySite(request: BuiltRequest): Survey {
  const built = new BuiltFloor(request);
  return { built, mounts: new Mounts(built), privacy: new Privacy(built) };
}
