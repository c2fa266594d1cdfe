import type { Device, Keyframe } from '../../core/index.ts';

export interface Activity {
  kind: 'slewing' | 'holding';
  from: number;
  to: number;
}

/** The stretches of time in which a device's beam is on, like ones joined. It is off in between. */
export function activitiesOf({ kind: deviceKind, keyframes }: Device, duration: number): Activity[] {
  if (deviceKind === 'contact') return [{ kind: 'holding', from: 0, to: duration }];
  const activities: Activity[] = [];
  keyframes.forEach(({ t, angle, on }, index) => {
    const next: Keyframe = keyframes[index + 1] ?? { t: duration, angle, on };
    if (!on || next.t <= t) return;
    const kind = next.angle === angle ? 'holding' : 'slewing';
    const last = activities.at(-1);
    if (last?.kind === kind && last.to === t) last.to = next.t;
    else activities.push({ kind, from: t, to: next.t });
  });
  return activities;
}
