import { floorOfSource, newProject, newStorey, plan, readSource, savedPlan } from '../../core/index.ts';
import { HALL } from '../cli/command.ts';
import { roomWithCameras } from '../e2e/floors.ts';

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export const floorOfStorey = ({ source, edits }) => floorOfSource(readSource(source), edits);

export function planned(storey) {
  const floor = floorOfStorey(storey);
  const schedule = plan(floor, { ...storey.settings, guards: storey.given.guards });
  return { ...storey, plan: savedPlan(schedule, floor, storey) };
}

/** 99 m². */
export const hall = (parts = {}) =>
  newStorey({ name: 'Hall', source: { name: 'hall.geojson', bytes: bytesOf(HALL) }, ...parts });

/** 60 m². */
export const room = (parts = {}) =>
  newStorey({ name: 'Room', source: { name: 'room.dxf', bytes: bytesOf(roomWithCameras()) }, ...parts });

export const projectOf = (...storeys) => ({
  ...newProject(),
  storeys: storeys.map((storey, index) => ({ ...storey, id: index + 1 })),
});
