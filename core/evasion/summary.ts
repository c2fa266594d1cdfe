import { BoxIndex } from '../geometry/box-index.ts';
import { overlapOf, strip, unite, without } from '../geometry/clip.ts';
import { distanceToSegment, subtract, type Point, type Segment } from '../geometry/point.ts';
import { totalArea, type Ring } from '../geometry/ring.ts';
import { roomsOf } from '../schedule/mounting/site-names.ts';
import { Playback } from '../schedule/playback.ts';
import { isIdle, type Schedule } from '../schedule/schedule.ts';
import { silently, type Progress } from '../support/progress.ts';

/** Metres either side of a door or a fixed beam in which the rooms that it parts are looked for. */
const BESIDE = 0.4;
/** Square metres. A room of which less is left unguarded is named only if no other is. */
const LEAST_SHARE = 0.25;

/** What one device is there for. An intruder who gets into that can go on from there: `studyFailure` follows them. */
export interface FailureSummary {
  /** Index into the schedule's devices. */
  device: number;
  /** False if the schedule never turns it on. */
  needed: boolean;
  /** Square metres that it was to sweep or watch, and that no other view watches. */
  unguardedArea: number;
  /** Where that floor is, the largest share first. For a contact or a fixed beam, the rooms beside it. */
  rooms: string[];
  /** The doors that a contact or a fixed beam holds. */
  doors: Segment[];
}

/** A row for each device. It runs no proof and no search, so its time grows only with the size of the plan. */
export function summarizeFailures(schedule: Schedule, progress: Progress = silently): FailureSummary[] {
  const { devices, sweeps, pockets, intruderRadius, site, shutDoors = [] } = schedule;
  const playback = new Playback(schedule);
  const duties = devices.map((_, device) => [...playback.watched(device)]);
  const views = new BoxIndex(
    duties.flatMap((rings, device) => rings.map((ring) => ({ device, ring }))),
    ({ ring }) => ring,
  );
  sweeps.forEach(({ device }, sweep) => duties[device].push(...playback.cell(sweep)));
  for (const { sweep, ring } of pockets) duties[sweeps[sweep].device].push(ring);
  const rooms = new BoxIndex(roomsOf(schedule), ({ outline }) => outline[0]);
  const passable = site?.doors.filter(({ entrance, secured }) => !entrance && !secured).map(({ span }) => span);
  const doors = new BoxIndex(passable ?? shutDoors, (span) => span);

  return devices.map((own, device) => {
    progress('Weighing each failure', device / devices.length);
    // Clipping is exact only near the origin.
    const local = (rings: readonly Ring[]): Ring[] =>
      rings.map((ring) => ring.map((point) => subtract(point, [Math.round(own.x), Math.round(own.y)])));
    const others = views.near(duties[device].flat()).filter((view) => view.device !== device);
    const unguarded = without(unite(local(duties[device])).flat(), local(others.map(({ ring }) => ring)));
    const line = own.kind === 'contact' ? own.span : own.kind === 'fixed' ? playback.beamAt(device, 0) : null;
    const beside = line ? [strip(line, -BESIDE, BESIDE, 0)] : [];
    const affected = line ? local(beside) : unguarded.flat();
    const shares = rooms
      .near([...duties[device], ...beside].flat())
      .map(({ name, outline }) => ({ name, area: totalArea(overlapOf(affected, local(outline))) }))
      .sort((a, b) => b.area - a.area)
      .filter(({ area }, rank) => area > (rank === 0 || line ? 0 : LEAST_SHARE));
    const isHeld = (end: Point): boolean => line !== null && distanceToSegment(end, ...line) <= intruderRadius + BESIDE;
    const held = doors.near(line ?? [], intruderRadius + BESIDE).filter((span) => span.every(isHeld));
    return {
      device,
      needed: !isIdle(own),
      unguardedArea: totalArea(unguarded),
      rooms: [...new Set(shares.map(({ name }) => name))],
      doors: own.kind === 'contact' ? [own.span] : held,
    };
  });
}
