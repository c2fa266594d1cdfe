import { contains, describePlace, pointAt, type Floor, type Point } from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { formatArea, formatLength, lengthUnit } from './format.ts';

/** Metres. */
const ON_WALL = 0.01;
const QUOTED = /("[^"]*")/;
const NUMBER = String.raw`(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)`;
const PLACE = new RegExp(String.raw` (at|near|around|to) \(${NUMBER}, ${NUMBER}\)`, 'g');
const LIMITS = new RegExp(`from ${NUMBER} to ${NUMBER} metres, not ${NUMBER}`, 'g');
const MEASURE = new RegExp(String.raw`(?<![\w.,])${NUMBER} (mm|m²|m|metres)(?![\w²/])`, 'g');

/**
 * A message of the core as the window says it. The core words it for the command line, in metres and with coordinates
 * to type. Here lengths are in the project's unit, and a place is a room. Quoted names are the user's, and stay.
 * A message of another file keeps its coordinates, because the open floor's rooms are not that file's.
 */
export function messageText(message: string, ofAnotherFile = false): string {
  const reword = (words: string): string => (ofAnotherFile ? withUnits(words) : withRooms(withUnits(words)));
  return message
    .split(QUOTED)
    .map((piece, rank) => (rank % 2 === 0 ? reword(piece) : piece))
    .join('');
}

function withUnits(words: string): string {
  if (lengthUnit().symbol === 'm') return words;
  const length = (metres: string): string => formatLength(Number(metres));
  return words
    .replace(LIMITS, (_, least, most, given) => `from ${length(least)} to ${length(most)}, not ${length(given)}`)
    .replace(MEASURE, (_, figure: string, unit: string) =>
      unit === 'm²' ? formatArea(Number(figure)) : formatLength(Number(figure) / (unit === 'mm' ? 1000 : 1)),
    );
}

function withRooms(words: string): string {
  const floor = doc.survey?.floor;
  if (!floor) return words;
  return words.replace(PLACE, (_, lead: string, x: string, y: string) => {
    const place = placeNamed(floor, [Number(x), Number(y)]);
    if (lead === 'to') return ` to ${place ? `“${place}”` : 'the floor'}`;
    return place ? ` in “${place}”` : '';
  });
}

/** The planner gives drawing units and the proof checker metres, so a place is named only if it cannot be mistaken. */
function placeNamed(floor: Floor, [x, y]: Point): string | null {
  const readings = [floor.metresPerUnit, 1].map((scale): Point => [x * scale, y * scale]);
  const names = new Set(
    readings.filter((point) => isOnFloor(floor, point)).map((point) => describePlace(floor, point)),
  );
  return names.size === 1 ? [...names][0] : null;
}

/** Many places are on a wall, and rounded. */
function isOnFloor({ parts }: Floor, point: Point): boolean {
  const around = [45, 135, 225, 315].map((degrees) => pointAt(point, degrees, ON_WALL));
  return around.some((each) => parts.some((part) => contains(part, each)));
}
