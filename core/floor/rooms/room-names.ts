import type { Room, RoomLabel } from '../floor.ts';
import { isIndoorName, isOutdoorName, type PlaceName } from '../interpret/labels.ts';

/** Between the uses in the name of an open space. */
export const BETWEEN_USES = ' / ';
const MOST_NAMES = 4;
/** Fewer treads are a change of level within the storey. */
const LEAST_TREADS = 6;

/** From the texts in a room. An open space is named for all its uses, and a lone name takes the number written by it. */
export function nameRoom(texts: readonly PlaceName[]): string | null {
  const numbers = texts.filter(({ kind }) => kind === 'number');
  const names = chooseNames(texts);
  // Doors and windows have numbers too, but a room has only one.
  if (names.length === 0) return numbers.length === 1 ? `Room ${numbers[0].text}` : null;
  const distinct = [...new Set(names.map(({ text }) => text))];
  if (distinct.length > 1)
    return [...distinct.slice(0, MOST_NAMES), ...(distinct.length > MOST_NAMES ? ['…'] : [])].join(BETWEEN_USES);
  const [{ text, at, height }] = names;
  const number = numbers.find(
    (other) => Math.abs(other.at[1] - at[1]) < 3 * height && Math.abs(other.at[0] - at[0]) < text.length * height,
  );
  return number && !/\d/.test(text) ? `${text} ${number.text}` : text;
}

/** Where each use of an open space is written, so that a device can be said to be in one of them. */
export function findUses(texts: readonly PlaceName[]): RoomLabel[] | null {
  const labels = chooseNames(texts).map(({ text, at }) => ({ text, at }));
  const uses = new Set(labels.map(({ text }) => text)).size;
  return uses > 1 && uses <= MOST_NAMES ? labels : null;
}

/** Known words for rooms, from the top down, unless far larger words stand beside them. Notes are written smaller. */
function chooseNames(texts: readonly PlaceName[]): PlaceName[] {
  const words = texts.filter(({ kind }) => kind !== 'number' && kind !== 'arrow').sort((a, b) => b.height - a.height);
  const known = words.filter(
    (name) => (isIndoorName(name) || isOutdoorName(name)) && name.height > 0.6 * words[0].height,
  );
  if (known.length === 0) return words.slice(0, 1);
  return known
    .filter(({ height }) => height > 0.75 * known[0].height)
    .sort((a, b) => b.at[1] - a.at[1] || a.at[0] - b.at[0]);
}

export function wayInOf(texts: readonly PlaceName[], treads: number, holdsLift: boolean): Room['wayIn'] {
  const says = (wanted: PlaceName['kind']): boolean => texts.some(({ kind }) => kind === wanted);
  if (says('stairs') || treads >= LEAST_TREADS || (treads > 0 && says('arrow'))) return 'stairs';
  return says('lift') || holdsLift ? 'lift' : undefined;
}
