import type { Label, Layer } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Frame } from '../local-frame.ts';
import { meaningOf } from './names.ts';
import { LIFT, OUTDOORS, plainWords, STAIRS, vocabulary, VOID } from './vocabulary.ts';

const LONGEST_NAME = 40;
const MOST_WORDS = 5;
/** An unknown word or a number that is written more often than this is a symbol's tag. */
const MOST_REPEATS: Partial<Record<PlaceName['kind'], number>> = { words: 12, number: 5 };
/** In heights of the text. */
const LINE_SPACING = { least: 0.9, most: 2.7 };
const WORDS = /[\p{L}\p{M}]{3}|[\p{Ideographic}\p{Script=Hangul}]{2}|^w\.?c\b/iu;
const ROOM_NUMBER = /^\p{L}{0,2}[-.]?\d{1,4}([-.]\d{1,3})?\p{L}?$/u;
/** "D12" and "W3", and the American "2868": a door of 2'8" by 6'8". */
const OPENING_TAG = /^[DW]|^[1-6]\d(68|70|80)$/i;
const MEASURE = /\d\s*(m²|m2|㎡|sq|sf\b|mm\b|cm\b|m\b|['"%°])|\d\s*[x×]\s*\d|[+±]\s*\d|^-\s*\d|=/i;
const AREA_AT_END = /[\s(:]+\d+([.,]\d+)?\s*(m²|m2|㎡|sq\.? ?(ft|m)\.?|sf)\)?\s*$/i;
/** An estate's plan tags each room with a form: "No: 12  Room name: Archive  Area: 30 m²". */
const NAME_FIELD =
  /(?:name|nom|nombre|nome|bezeichnung|名称|名稱|室名)\s?[:：]\s*([^:：\n]{1,60}?)(?=\s+[^\s:：]{1,20}[:：]|\n|$)/iu;

const ROOM = vocabulary(
  `*room *rooms rm office* hall hallway lobby foyer corridor passage entry entrance vestibul* reception kitchen* pantry dining living
  lounge bath bed toil* wc restroom* closet clo storage store stor util* laundry garage parking workshop warehouse lab laborator*
  library study studio gym shop cafe* canteen restaurant bar meeting conference archive* server mech* ward suite ensuite open_plan
  *zimmer *raum buro* flur diele kuche bad lager* wohnen schlafen technik salle bureau* chambre cuisine couloir degagement circula*
  sejour sanitair* reserve local vestiaire* sala salon* aula* oficina* cocina comedor dormitorio* recamara* habitacion* bano* aseo*
  sanitario* pasillo corredor bodega almacen deposito ambiente biblioteca quarto cozinha banheiro escritorio camera cucina bagno
  soggiorno ufficio corridoio *kamer keuken kantoor pokoj комната кабинет коридор кухня санузел зал склад помещение`,
  '室 厅 廳 房 厕 廁 间 間 走廊 走道 廊下 玄関 库 办公 실 방',
);
/** Words that mean outdoors as a whole name, but not in a note such as "roof drain". */
const OPEN_GROUND = new RegExp(
  `^((covered|open|flat|green|front|rear|back|inner|roof|school|play|service) )?(${
    vocabulary(
      'roof garden yard schoolyard playground schulhof lawn jardin* jardim giardino garten hof flachdach dach toiture cubierta area_verde кровля',
      '屋面 屋顶 屋上 花园 雨篷 雨棚 室外',
    ).source
  })$|^(outdoor|exterior) (dining|seating|area|space)|^(covered|screened)$|^室外[庭平露场]`,
  'u',
);
const SHAFT = vocabulary('shaft schacht', '风井 管井');
/** A note that mentions a place lies elsewhere: "patio door", "balcony above". */
const ELSEWHERE = vocabulary(
  'above over door* window* access acces* exit salida puerta* line proyecc* projec* to_(?!below|sky)*',
  '门 上方 投影',
);
const NOTE = /^(and|or|note|see|provide)\b|\b(and|or|between|shall|typ)$|\b(between|shall) /;
const STAIR_ARROW = /^(up|dn|down|sube|baja|sobe|desce|上|下)$/;

/** A text that says something of the place where it stands, in local metres. */
export interface PlaceName extends Label {
  /** `words`: it reads as a name, but holds no word that is known. `arrow`: the "up" or "down" of a stair. */
  kind: 'room' | 'stairs' | 'lift' | 'outdoors' | 'void' | 'words' | 'number' | 'arrow';
}

/** The names and numbers among a drawing's texts. A name that is written on several lines becomes one. */
export function readPlaceNames(layers: readonly Layer[], { toLocal, metresPerUnit }: Frame): PlaceName[] {
  const names = layers.flatMap(({ name, texts }) => {
    const labels = texts.map(({ text, at, height }) => ({
      text: withoutMeasures(NAME_FIELD.exec(text)?.[1] ?? text),
      at: toLocal(at),
      height: height * metresPerUnit,
    }));
    const holdsTags = /door|window|glaz/i.test(name) && meaningOf(name) === 'annotation';
    return joinLines(labels).flatMap((label): PlaceName[] => {
      const kind = kindOf(label.text);
      return kind === null || (holdsTags && kind === 'number') ? [] : [{ ...label, kind }];
    });
  });
  const byText = groupBy(names, ({ text }) => text);
  return names.filter(({ kind, text }) => (byText.get(text) ?? []).length <= (MOST_REPEATS[kind] ?? Infinity));
}

export function isIndoorName({ kind }: PlaceName): boolean {
  return kind === 'room' || kind === 'stairs' || kind === 'lift';
}

export function isOutdoorName({ kind }: PlaceName): boolean {
  return kind === 'outdoors' || kind === 'void';
}

export function mayNameRoom(name: PlaceName): boolean {
  return isIndoorName(name) || name.kind === 'words';
}

function withoutMeasures(text: string): string {
  const lines = text.split('\n').map((line) => line.replace(AREA_AT_END, ''));
  return lines
    .filter((line) => !MEASURE.test(line))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function kindOf(text: string): PlaceName['kind'] | null {
  if (text.length > LONGEST_NAME || text.split(' ').length > MOST_WORDS) return null;
  if (ROOM_NUMBER.test(text) && !/^wc/i.test(text)) return OPENING_TAG.test(text) ? null : 'number';
  const words = plainWords(text);
  if (STAIR_ARROW.test(words)) return 'arrow';
  if (!WORDS.test(text) || NOTE.test(words)) return null;
  if (ELSEWHERE.test(words)) return 'words';
  if (OPEN_GROUND.test(words)) return 'outdoors';
  if (VOID.test(words) || SHAFT.test(words)) return 'void';
  if (STAIRS.test(words) && words !== 'scale') return 'stairs';
  if (LIFT.test(words) || words === 'elev') return 'lift';
  if (ROOM.test(words)) return 'room';
  return OUTDOORS.test(words) ? 'outdoors' : 'words';
}

/** Texts of one size that stand one under another are the lines of one text. */
function joinLines(labels: readonly Label[]): Label[] {
  const lines = labels.filter(({ text }) => WORDS.test(text)).sort((a, b) => b.at[1] - a.at[1]);
  const index = new BoxIndex(lines, ({ at }) => [at]);
  const waiting = new Set(lines);
  const under = (upper: Label): Label | undefined =>
    index
      .near([upper.at], 8 * upper.height)
      .filter((lower) => waiting.has(lower) && isNextLine(upper, lower))
      .sort((a, b) => b.at[1] - a.at[1])
      .at(0);
  const joined: Label[] = [];
  for (const first of waiting) {
    const run: Label[] = [];
    for (let line: Label | undefined = first; line; line = under(line)) {
      waiting.delete(line);
      run.push(line);
    }
    const whole = { ...first, text: run.map(({ text }) => text).join(' ') };
    // A name may head a list of finishes, which together are too long for a name.
    joined.push(kindOf(whole.text) === null && kindOf(first.text) !== 'words' ? first : whole);
  }
  return [...joined, ...labels.filter(({ text }) => !WORDS.test(text))];
}

function isNextLine(upper: Label, lower: Label): boolean {
  const drop = (upper.at[1] - lower.at[1]) / upper.height;
  const shift = Math.abs(upper.at[0] - lower.at[0]) / upper.height;
  const isAligned = shift < 0.5 * Math.max(upper.text.length, lower.text.length);
  return (
    Math.abs(lower.height / upper.height - 1) < 0.1 &&
    drop > LINE_SPACING.least &&
    drop < LINE_SPACING.most &&
    isAligned
  );
}
