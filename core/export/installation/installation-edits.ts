import { z } from 'zod';
import { InputError } from '../../support/errors.ts';
import { between, checked } from '../../schedule/hardware/device-model.ts';
import { DOOR_HEAD } from '../../schedule/hardware/optics.ts';
import { Landmarks } from '../../schedule/landmarks.ts';
import { SENSES, type Device, type Mounting, type Schedule } from '../../schedule/schedule.ts';
import { brief } from './figures.ts';

/** Metres. */
const SAME_HEIGHT = 0.01;

export type MountingOverride = Partial<Pick<Mounting, 'zeroBearing' | 'sense' | 'height'>>;

/** Sets how devices, by id, are really mounted. Only their pan angles change: the beams, and so the proof, do not. */
export function withMountings(schedule: Schedule, overrides: Readonly<Record<string, MountingOverride>>): Schedule {
  const landmarks = new Landmarks(schedule);
  const devices = [...schedule.devices];
  for (const [id, override] of Object.entries(overrides)) {
    const index = devices.findIndex((device) => device.id === id);
    if (index < 0) throw new InputError(`The schedule has no device named "${id}".`);
    const { mounting: old = landmarks.defaultMounting(index) } = devices[index];
    const {
      zeroBearing = old.zeroBearing,
      sense = old.sense,
      height = old.height,
    } = checked(overrideSchema(id), override);
    checkHeight(schedule, devices[index], old.height, height);
    const aim =
      zeroBearing === old.zeroBearing
        ? {}
        : { zeroBearing: (zeroBearing + 360) % 360, landmark: landmarks.landmarkToward(index, height, zeroBearing) };
    devices[index] = { ...devices[index], mounting: { ...old, ...aim, sense, height } };
  }
  return { ...schedule, devices };
}

/** As built, the proof depends on a device's height for its blind patch and for its sight through doorways. */
function checkHeight({ version }: Schedule, device: Device, planned: number, height: number): void {
  if (version === 1 || device.kind === 'contact' || Math.abs(height - planned) <= SAME_HEIGHT) return;
  const refuse = (why: string): never => {
    throw new InputError(
      `${device.id} cannot hang at ${brief(height)} m, because ${why}: plan again with that height.`,
    );
  };
  if (device.tilt !== undefined || (device.near && height > planned)) {
    refuse(`its tilt and blind patch are proved for ${brief(planned)} m`);
  }
  if (planned <= DOOR_HEAD && height > DOOR_HEAD) refuse('above the door head it would not see through doorways');
}

export function overrideSchema(
  id: string,
): z.ZodObject<{ [Field in keyof MountingOverride]-?: z.ZodOptional<z.ZodType<Mounting[Field]>> }> {
  return z.object({
    zeroBearing: between(`zero bearing of ${id}`, -360, 360, 'degrees').optional(),
    sense: z.enum(SENSES, `The sense of rotation of ${id} must be ${SENSES.join(' or ')}.`).optional(),
    height: between(`mounting height of ${id}`, 0, 100, 'metres').optional(),
  });
}
