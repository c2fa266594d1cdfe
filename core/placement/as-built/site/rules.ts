import type { Door, Floor, Room } from '../../../floor/floor.ts';
import { BoxIndex } from '../../../geometry/box-index.ts';
import { distanceToSegment, formatPoint, type Point } from '../../../geometry/point.ts';
import { contains, edgesOf } from '../../../geometry/ring.ts';
import { middleOf } from '../../../geometry/segments.ts';
import { devicesIn, makesPicture } from '../../../schedule/hardware/catalogue.ts';
import { InputError } from '../../../support/errors.ts';
import type { RoomRule, SiteOptions } from '../../site-options.ts';

/** Metres from a door within which a place means that door, and within which a room's outline has that door. */
const NEAR_DOOR = 1;
const ON_OUTLINE = 0.3;

const PRIVATE_WORDS = [
  ...['w\\.?c\\.?', 'toil(et\\p{L}*)?', 'restrooms?', 'washrooms?', 'lavator(y|ies)', 'bath(room)?s?', 'showers?'],
  ...['en-?suite', 'powder room', 'changing', 'lockers?', 'dressing', 'fitting room', 'lactation', 'sauna'],
  ...['ladies', 'gents', "(wo)?men('?s)?", 'baños?', 'aseos?', 'vestuarios?', 'banheiros?', 'sanit[aá]\\p{L}*'],
  ...['bagn[oi]', 'spogliatoio?', 'salle de bains?', 'douches?', 'vestiaires?', 'bad', 'duschen?', 'umkleiden?'],
];
const PRIVATE_NAME = new RegExp(
  `(?<!\\p{L})(${PRIVATE_WORDS.join('|')})(?!\\p{L})|卫生间|厕|洗手间|浴室|更衣|トイレ|화장실|туалет|санузел`,
  'iu',
);

export type DoorState = 'shut' | 'open' | 'secured';

type RuleOptions = Pick<SiteOptions, 'roomRules' | 'catalogue'>;

/** What a room's name, or the stairs in it, suggest. */
export function suggestedRule({ name, wayIn }: Pick<Room, 'name' | 'wayIn'>): RoomRule {
  if (wayIn) return 'way-in';
  return PRIVATE_NAME.test(name ?? '') ? 'private' : 'ordinary';
}

/** For each room. A suggestion is followed where the user has said nothing and the catalogue has a device for it. */
export function roomRulesOf(floor: Floor, { roomRules, catalogue }: RuleOptions): RoomRule[] {
  const views = devicesIn(catalogue ?? []).filter(({ kind }) => kind === 'view');
  const canFollow: Record<RoomRule, boolean> = {
    ordinary: true,
    private: views.some((view) => !makesPicture(view)),
    'way-in': views.length > 0,
    'left-out': false,
  };
  return floor.rooms.map((room) => {
    const stated = roomRules.findLast(({ at }) => contains(room.outline, at));
    return stated?.rule ?? (canFollow[suggestedRule(room)] ? suggestedRule(room) : 'ordinary');
  });
}

/** For each door. That of a private room is shut unless the user holds it open. */
export function doorStatesOf(
  floor: Floor,
  options: RuleOptions & Pick<SiteOptions, 'shutDoors' | 'doorStates'>,
): DoorState[] {
  const rules = roomRulesOf(floor, options);
  const outlines = floor.rooms.filter((_, room) => rules[room] === 'private').flatMap(({ outline }) => outline);
  const edges = new BoxIndex(outlines.flatMap(edgesOf), (edge) => edge);
  const stated = new Map(options.doorStates.map(({ at, state }) => [doorNear(floor, at), state]));
  return floor.doors.map((door) => {
    if (door.entrance || door.secured) return 'secured';
    const middle = middleOf(door.span);
    const isPrivate = edges.near([middle], ON_OUTLINE).some((edge) => distanceToSegment(middle, ...edge) <= ON_OUTLINE);
    return stated.get(door) ?? (options.shutDoors || isPrivate ? 'shut' : 'open');
  });
}

/** A rule or a state that applies to nothing would be lost in silence. */
export function checkPlacesOf(floor: Floor, { roomRules, doorStates }: SiteOptions): void {
  const shown = ([x, y]: Point): string => formatPoint([x / floor.metresPerUnit, y / floor.metresPerUnit]);
  for (const { at, rule } of roomRules) {
    if (floor.rooms.some(({ outline }) => contains(outline, at))) continue;
    throw new InputError(`There is no room at ${shown(at)} to take the rule "${rule}".`);
  }
  for (const { at, state } of doorStates) {
    if (!doorNear(floor, at)) throw new InputError(`There is no door near ${shown(at)} to be ${state}.`);
  }
}

function doorNear({ doors }: Floor, at: Point): Door | undefined {
  const away = ({ span }: Door): number => distanceToSegment(at, ...span);
  return doors.filter((door) => away(door) <= NEAR_DOOR).sort((a, b) => away(a) - away(b))[0];
}
