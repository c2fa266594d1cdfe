import { distance, distanceToSegment } from '../../geometry/point.ts';
import { SAME_PLACE } from '../../geometry/tolerances.ts';
import { sliceArea } from '../../schedule/slices.ts';
import { InputError } from '../../support/errors.ts';
import type { GivenDevice } from '../given-device.ts';
import { aimsFor } from './cover/candidates.ts';
import type { Fan } from './site/fan.ts';
import type { Model } from './site/models.ts';
import { PlacedDevice } from './site/placed-device.ts';
import type { Survey } from './site/survey.ts';

/** Metres from a door within which a given contact is on it. */
const ON_DOOR = 0.5;

/** The given devices, and those of the plan before that still fit the site. */
export function keptDevices(survey: Survey): PlacedDevice[] {
  const { built, mounts } = survey;
  const { guards, previous, describe } = built.request;
  const given = guards.map((device) => {
    const placed = place(survey, device, true);
    if (typeof placed === 'string')
      throw new InputError(`The device ${device.id} at ${describe(device.at)} ${placed}.`);
    return placed;
  });
  const ids = new Set(guards.map(({ id }) => id));
  const earlier = previous
    .map((device) => ({ ...device, at: built.local(device.at) }))
    .filter(({ id, at }) => !ids.has(id) && !mounts.isAvoided(at))
    .map((device) => place(survey, device, false));
  return [...given, ...earlier.filter((placed) => typeof placed !== 'string')];
}

/** The device on the site, or what is wrong with it. */
function place(survey: Survey, device: GivenDevice, isGiven: boolean): PlacedDevice | string {
  const { models } = survey.built;
  const { kind = 'sweep' } = device;
  const wanted = models.some(({ name }) => name !== null) ? device.model?.trim().toLowerCase() : undefined;
  const model = models.find((each) => (wanted ? each.name?.toLowerCase() === wanted : each.kind === kind));
  if (!model)
    return `is of ${wanted ? `the model "${device.model}"` : `the kind "${kind}"`}, which the catalogue lacks`;
  const isUnknownView = model.kind === 'view' && model.name === null && isGiven && !device.isNew;
  if (isUnknownView) return 'is a still camera, so its field must come from a catalogue';
  const placed =
    model.kind === 'contact' ? placeContact(survey, device, model) : placeLens(survey, device, model, isGiven);
  if (typeof placed !== 'string') placed.origin = { device, isGiven };
  return placed;
}

function placeContact({ built }: Survey, { at }: GivenDevice, model: Model): PlacedDevice | string {
  const doors = built.low.doors.near([at], ON_DOOR).filter((door) => distanceToSegment(at, ...door) <= ON_DOOR);
  const [door] = doors.sort((a, b) => distanceToSegment(at, ...a) - distanceToSegment(at, ...b));
  return door ? PlacedDevice.contact(model, door, built.margins) : 'is a contact, but is not on a door that is shut';
}

function placeLens(
  { built, mounts, privacy }: Survey,
  device: GivenDevice,
  model: Model,
  isGiven: boolean,
): PlacedDevice | string {
  const at = mounts.lensAt(device.at, model);
  if (!at) return `has no room for a lens that is ${Number(model.standoff.toFixed(3))} m clear of the walls`;
  if (!isGiven && (distance(at, device.at) > SAME_PLACE || !mounts.canHang(at, model)))
    return 'can no longer be mounted';
  const height = isGiven ? model.height : mounts.heightAt(at, model);
  const outlook = built.fanFrom(at, height);
  if (!outlook) return 'is too near a wall or a doorway to count on any sight';
  const angles = device.angle === undefined || model.kind === 'sweep' ? anglesToTry(outlook, model) : [device.angle];
  const aimed = angles.map((angle) => new PlacedDevice(model, { at, height }, outlook, angle, built.margins));
  const [best] = aimed.filter((each) => privacy.allows(each)).sort((a, b) => worthOf(b.fan) - worthOf(a.fan));
  return best ?? 'would look into a private room';
}

function anglesToTry(outlook: Fan, { kind, window }: Model): number[] {
  return kind === 'fixed' ? outlook.slices.map(([from]) => from) : aimsFor(outlook, window);
}

/** The area that it sees, or for a beam its length. */
function worthOf(fan: Fan): number {
  return fan.slices.reduce((area, slice) => area + sliceArea(slice), 0) || fan.farthest;
}
