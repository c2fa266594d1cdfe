import { translate, type Point } from '../../geometry/point.ts';
import { pointInside } from '../../geometry/polygon.ts';
import { totalArea } from '../../geometry/ring.ts';
import type { Problem } from '../../proof/problem.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { InputError, NoPlanError } from '../../support/errors.ts';
import { shortfallError } from '../given/shortfall.ts';
import { equipFloor, zonesOf, type Approach } from './equip-floor.ts';
import { keptDevices } from './kept-devices.ts';
import type { BuiltRequest } from './site/built-floor.ts';
import { areasOf, type PlacedDevice } from './site/placed-device.ts';
import { remainderOf } from './site/regions.ts';
import { surveySite, type Survey } from './site/survey.ts';
import { UnseenError } from './site/unseen.ts';
import { arrange } from './sweep/arrange.ts';
import { barPoints } from './sweep/barriers.ts';
import { nameDevices, writeSchedule } from './write-schedule.ts';

/** How often the places that the proof checker objects to are barred, before the search gives up. */
const MOST_REPAIRS = 12;

export interface BuiltApproach extends Approach {
  /** What becomes of cameras that the given devices lack: they are added, added as proposals, or only proposed. */
  lacking: 'add' | 'mend' | 'refuse';
}

/** Gives plans for the site as built, and is told after each why it was rejected. */
export function* builtAttempts(request: BuiltRequest, approach: BuiltApproach): Generator<Schedule, void, Problem[]> {
  const survey = surveySite(request);
  checkModels(survey, approach);
  try {
    yield* attempts(survey, approach);
  } catch (error) {
    throw error instanceof UnseenError ? new NoPlanError(explain(survey, error)) : error;
  }
}

function* attempts(survey: Survey, approach: BuiltApproach): Generator<Schedule, void, Problem[]> {
  const { built } = survey;
  const kept = keptDevices(survey);
  const devices = equipFloor(survey, kept, approach);
  const isCamera = ({ model: { kind } }: PlacedDevice): boolean => kind === 'sweep' || kind === 'view';
  const proposed = new Set(approach.lacking === 'add' ? [] : devices.filter((each) => !each.origin && isCamera(each)));
  if (approach.lacking === 'refuse' && proposed.size > 0) throw shortfallOf(survey, devices, proposed);
  const sweepers = devices.filter(({ isSweeper }) => isSweeper);
  const still = devices.filter(({ isSweeper }) => !isSweeper);
  for (let repair = 0; repair <= MOST_REPAIRS; repair++) {
    built.request.progress('Timing the sweep', 0);
    const region = remainderOf(built.free, areasOf(still));
    const { barriers, choreography } = arrange(survey, region, zonesOf(built).doors.items, sweepers, approach.manner);
    still.push(...barriers);
    const needed = sweepers.filter((sweeper) => sweeper.origin?.isGiven || choreography.turns.has(sweeper));
    const problems = yield writeSchedule(built, [...needed, ...still], choreography, proposed);
    const before = still.length;
    for (const { at } of problems) {
      const place = at && built.local(at);
      if (place && !still.some((device) => device.catches(place))) still.push(...barPoints(survey, [place]));
    }
    if (still.length === before) return;
  }
}

function checkModels({ built }: Survey, { design }: Approach): void {
  const [sweepers, views] = [built.modelsOf('sweep'), built.modelsOf('view')];
  if (design === 'sweep' && sweepers.length === 0) {
    throw new InputError('The catalogue has no sweeper: add one, or choose the strategy cheapest.');
  }
  if (views.length === 0 && (design === 'still' || sweepers.length === 0)) {
    throw new InputError('The catalogue has no device of the kind "view" to watch the floor with.');
  }
  if (views.length === 0 && sweepers.every(({ near }) => near > 0)) {
    throw new InputError(
      'Every sweeper has a blind patch, and the catalogue has no device of the kind "view" to watch it.',
    );
  }
}

function explain({ built }: Survey, { at, need }: UnseenError): string {
  const faults: Record<UnseenError['need'], string> = {
    sweep: 'No device that can be mounted sees the floor at',
    watch: 'No still device that can be mounted can watch the floor at',
    bar: 'No beam, contact or still device that can be mounted can bar the way at',
  };
  const isPrivate = built.rooms('private').length > 0;
  const mends = [
    ...(built.request.unmountable.length > 0 ? ['allow mounting anywhere'] : []),
    'offer a device that reaches farther or hangs from the ceiling',
    ...(isPrivate ? ['offer one that makes no picture if the room is private'] : []),
  ];
  return `No plan was found. ${faults[need]} ${built.request.describe(at)}: ${mends.join(', ')}, or leave that room out.`;
}

function shortfallOf({ built }: Survey, devices: readonly PlacedDevice[], proposed: ReadonlySet<PlacedDevice>): Error {
  const { origin, describe } = built.request;
  const onFloor = (point: Point): Point => translate(point, origin);
  const unseen = remainderOf(built.free, areasOf(devices.filter((device) => !proposed.has(device))))
    .sort((a, b) => totalArea([b]) - totalArea([a]))
    .map((space) => ({ space, at: pointInside(space) }));
  const faults = unseen.map(
    ({ space, at }) => `No device sees ${Number(totalArea([space]).toPrecision(3))} m² around ${describe(at)}.`,
  );
  const named = nameDevices(built, [...proposed], proposed);
  return shortfallError(
    faults.length > 0
      ? faults
      : ['Blind patches, private rooms and ways in need devices that watch them at all times.'],
    named.map(({ id, device }) => `Proposed: ${id} at ${describe(device.at)}.`),
    {
      spaces: unseen.map(({ space: [outer], at }) => ({ outline: outer.map(onFloor), at: onFloor(at), stranded: [] })),
      proposed: named.map(({ id, device: { at, angle, model, isSweeper } }) => ({
        id,
        at: onFloor(at),
        ...(model.name !== null && { model: model.name }),
        ...(!isSweeper && { kind: model.kind, angle }),
      })),
    },
  );
}
