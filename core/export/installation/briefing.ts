import { formatPoint } from '../../geometry/point.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { Installation } from './installation.ts';

const CONVENTIONS = [
  'North is +y of the drawing. A zero bearing is in degrees clockwise from north, and is where pan 0 points.',
  "Pan is the angle to send to a device: degrees from its zero, rising in the device's sense as seen from above.",
  'The plan angle (angle_deg) is the same direction, in degrees counter-clockwise from +x.',
  'Between two rows of a timeline a device turns evenly. On or off holds until the next row, and the last row to the end.',
];

export function verdictOf({ duration, patrol }: Schedule, { bill }: Installation): string {
  const count = bill.reduce((sum, { quantity }) => sum + quantity, 0);
  const devices = count === 1 ? '1 device clears' : `${count} devices clear`;
  return `Proved: ${devices} the floor in ${(patrol?.turnsAt ?? duration).toFixed(1)} s.`;
}

/** What must travel with the tables, for a reader who has nothing else. No topic is empty. */
export function briefingOf(schedule: Schedule, installation: Installation): [topic: string, sentences: string[]][] {
  const { warnings, doubts, assumptions } = installation;
  const topics = {
    Verdict: [verdictOf(schedule, installation)],
    Warnings: warnings,
    'Open doubts': doubts.map(({ message, at }) => `${message} Near ${formatPoint(at)} m.`),
    Assumptions: assumptions,
    Angles: CONVENTIONS,
  };
  return Object.entries(topics).filter(([, sentences]) => sentences.length > 0);
}
