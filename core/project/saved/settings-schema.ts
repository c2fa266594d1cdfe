import { z } from 'zod';
import { DOOR_STATES, ROOM_RULES } from '../../placement/site-options.ts';
import { checkedOptions } from '../../plan/plan-options.ts';
import { DEFAULT_SETTINGS, type PlanSettings } from '../project.ts';
import { point } from './floor-schema.ts';

type ListSetting = {
  [Key in keyof PlanSettings]: PlanSettings[Key] extends readonly unknown[] ? Key : never;
}[keyof PlanSettings];

/** The compiler asks here for the shape of each setting that is a list. */
const LISTS: Record<string, z.ZodType | undefined> = {
  doorStates: z.array(z.strictObject({ at: point, state: z.enum(DOOR_STATES) })),
  roomRules: z.array(z.strictObject({ at: point, rule: z.enum(ROOM_RULES) })),
  avoid: z.array(point),
} satisfies { [Key in ListSetting]: z.ZodType<PlanSettings[Key]> };

/** Derived from the defaults, which fill in for an option that the file is too old to have. */
export const settingsSchema = z
  .strictObject(
    Object.fromEntries(
      Object.entries(DEFAULT_SETTINGS).map(([key, usual]) => {
        const plain = z.custom((value) => isSetting(key, value, usual), 'not a value that this setting takes');
        return [key, (LISTS[key] ?? plain).default(usual)];
      }),
    ),
  )
  .transform((checked) => checked as PlanSettings);

/** A number out of range is kept: work in progress must save, and the planner refuses it in its own words. */
function isSetting(key: string, value: unknown, usual: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && (typeof usual === 'number' || usual === null);
  if (usual === null) return value === null;
  if (typeof value !== typeof usual) return false;
  if (typeof value === 'boolean') return true;
  try {
    checkedOptions({ [key]: value });
    return true;
  } catch {
    return false;
  }
}
