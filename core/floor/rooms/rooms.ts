import type { Label } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import type { Segment } from '../../geometry/point.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { growChambers, type Chamber } from './chambers.ts';
import { DOOR_WIDTH } from './doorways.ts';
import type { Room } from '../floor.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { areParallel, lengthOf } from '../../geometry/segments.ts';
import { Passages } from './passages.ts';
import { Locator } from '../../geometry/polygon.ts';

const LEAST_AREA = 1;
/** Metres. A wider neck parts two rooms only if it is a gap in a wall, and not the way past a column. */
const SINGLE_DOOR = 1.3;
const SHORTEST_FACE = 0.08;
const LONGEST_NAME = 40;
const ROOM_NUMBER = /^\p{L}{0,2}[-.]?\d{1,4}([-.]\d{1,3})?\p{L}?$/u;
const MEASURE = /\d\s*(m²|m2|㎡|sq|sf\b|mm\b|cm\b|m\b|['"%°])|\d\s*[x×]\s*\d|^[+±-]\s*\d|=/i;

/** Divides the floor at its necks, which are the doorways whether or not a door is drawn there. */
export function divideIntoRooms(
  parts: readonly Polygon[],
  labels: readonly Label[],
): { rooms: Room[]; necks: Segment[] } {
  const outlines: Polygon[] = [];
  const necks: Segment[] = [];
  for (const part of parts) {
    const passages = new Passages([part], DOOR_WIDTH.most);
    const faces = new BoxIndex(
      part.flatMap(edgesOf).filter((face) => lengthOf(face) > SHORTEST_FACE),
      (face) => face,
    );
    const isInWall = (neck: Segment): boolean =>
      neck.some((jamb) => faces.near([jamb]).some((face) => face.includes(jamb) && areParallel(face, neck)));
    const { groups, chamberAt } = growChambers(passages, new Map(), (a, b, link) => {
      const neck = passages.width(link);
      const isRoom = ({ area, width }: Chamber): boolean =>
        area > Math.max(LEAST_AREA, 1.5 * neck ** 2) && width > 1.2 * neck;
      return (
        neck <= DOOR_WIDTH.most && isRoom(a) && isRoom(b) && (neck <= SINGLE_DOOR || isInWall(passages.segment(link)))
      );
    });
    for (const triangles of groups.list()) outlines.push(passages.trace(triangles));
    for (const link of passages.links) {
      const [a, b] = passages.sides(link).map(chamberAt);
      if (a !== b && isInWall(passages.segment(link))) necks.push(passages.segment(link));
    }
  }
  const locator = new Locator(outlines, (outline) => outline);
  const labelsIn = groupBy(labels, ({ at }) => locator.at(at));
  return { rooms: outlines.map((outline) => ({ name: nameFrom(labelsIn.get(outline) ?? []), outline })), necks };
}

/** Words, and no measure or sentence. */
export function isRoomName(text: string): boolean {
  return text.length <= LONGEST_NAME && /\p{L}{3}|\p{Ideographic}{2}|^wc\b/iu.test(text) && !MEASURE.test(text);
}

/** The largest text that reads as a name, with the room's number if that is written beside it. */
function nameFrom(labels: readonly Label[]): string | null {
  const plain = (text: string): string =>
    text
      .split('\n')
      .filter((line) => !MEASURE.test(line))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  const texts = labels.toSorted((a, b) => b.height - a.height).map((label) => ({ ...label, text: plain(label.text) }));
  const name = texts.find(({ text }) => isRoomName(text));
  const numbers = texts.filter(({ text }) => ROOM_NUMBER.test(text));
  // Doors and windows have numbers too, but a room has only one.
  if (!name) return numbers.length === 1 && !/^[DW]/i.test(numbers[0].text) ? `Room ${numbers[0].text}` : null;
  const number = numbers.find(
    ({ at }) =>
      Math.abs(at[1] - name.at[1]) < 3 * name.height && Math.abs(at[0] - name.at[0]) < name.text.length * name.height,
  );
  return number && !/\d/.test(name.text) ? `${name.text} ${number.text}` : name.text;
}
