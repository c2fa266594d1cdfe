import { z } from 'zod';
import { InputError } from '../../support/errors.ts';
import { between, checked } from '../../schedule/hardware/device-model.ts';
import { Landmarks } from '../../schedule/landmarks.ts';
import { SENSES, type Mounting, type Schedule } from '../../schedule/schedule.ts';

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
    const aim =
      zeroBearing === old.zeroBearing
        ? {}
        : { zeroBearing: (zeroBearing + 360) % 360, landmark: landmarks.landmarkToward(index, height, zeroBearing) };
    devices[index] = { ...devices[index], mounting: { ...old, ...aim, sense, height } };
  }
  return { ...schedule, devices };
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
