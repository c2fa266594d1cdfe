import { distance, type Device, type Point } from '../../../core/index.ts';

/** Metres and degrees below which no installer would notice a change. */
const UNNOTICED = { move: 0.001, turn: 0.1 };

/** How the devices of a plan differ from those of the plan before it. */
export interface Changes {
  added: Device[];
  removed: Device[];
  moved: { device: Device; from: Point }[];
  /** In the same place, but of another model, or still and aimed another way. */
  altered: Device[];
  kept: number;
}

export function changesBetween(before: readonly Device[], after: readonly Device[]): Changes {
  const former = new Map(before.map((device) => [device.id, device]));
  const ids = new Set(after.map(({ id }) => id));
  const changes: Changes = {
    added: [],
    removed: before.filter(({ id }) => !ids.has(id)),
    moved: [],
    altered: [],
    kept: 0,
  };
  for (const device of after) {
    const old = former.get(device.id);
    if (!old) changes.added.push(device);
    else if (distance([old.x, old.y], [device.x, device.y]) > UNNOTICED.move)
      changes.moved.push({ device, from: [old.x, old.y] });
    else if (isAltered(old, device)) changes.altered.push(device);
    else changes.kept++;
  }
  return changes;
}

function isAltered(old: Device, device: Device): boolean {
  if (old.kind !== device.kind || old.model !== device.model) return true;
  if (device.kind === 'sweep' || device.kind === 'contact') return false;
  const turn = Math.abs(device.keyframes[0].angle - old.keyframes[0].angle) % 360;
  return Math.min(turn, 360 - turn) > UNNOTICED.turn;
}
