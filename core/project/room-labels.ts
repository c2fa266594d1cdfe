import type { Drawing } from '../drawing/index.ts';
import type { Floor } from '../floor/index.ts';
import { readPlaceNames } from '../floor/interpret/labels.ts';
import { Frame } from '../floor/local-frame.ts';
import { contains } from '../geometry/ring.ts';
import { BETWEEN_USES } from '../schedule/mounting/room-parts.ts';
import type { SiteRoom } from '../schedule/schedule.ts';

/** Records where each use of an open space is written, so that a device can be said to be in one of them. */
export function withRoomLabels(floor: Floor, { layers }: Drawing): Floor {
  if (!floor.rooms.some(({ name }) => name?.includes(BETWEEN_USES))) return floor;
  const frame = new Frame(floor.metresPerUnit, []);
  const written = readPlaceNames(layers, frame).map(({ text, at }) => ({ text, at: frame.toMetres(at) }));
  const rooms = floor.rooms.map((room): SiteRoom => {
    const uses = room.name?.split(BETWEEN_USES) ?? [];
    const labels = written.filter(({ text, at }) => uses.includes(text) && contains(room.outline, at));
    const isWhole = uses.length > 1 && uses.every((use) => labels.some(({ text }) => text === use));
    return isWhole ? { ...room, labels } : room;
  });
  return { ...floor, rooms };
}
