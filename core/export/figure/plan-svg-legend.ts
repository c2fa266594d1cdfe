import { boxAround, cornersOf } from '../../geometry/boxes.ts';
import type { Point } from '../../geometry/point.ts';
import { has } from '../installation/installed-site.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import { KIND_NAMES } from '../installation/installed-device.ts';
import { DOOR_KEYS, keysShown, WATCHED, ZONE_KEYS } from './legend.ts';
import { CELL_TINTS, path, STYLES, symbol, wedge, type Style } from './plan-svg-pen.ts';

type Draw = (at: Point) => string;
type Key = [name: string, draw: Draw];

/** Only of what the plan shows. */
export function legendKeys(installation: Installation): Key[] {
  const { devices, doors, zones, isAsBuilt } = installation;
  const { looks, rules } = keysShown(doors, zones);
  const ofKind = (kind: InstalledDevice['kind'], ...more: Key[]): Key[] =>
    has(installation, kind) ? [[KIND_NAMES[kind], (at) => symbol({ kind, idle: false }, at)], ...more] : [];
  const span: Draw = ([x, y]) => path([wedge([x - 7, y], { from: -25, to: 25, radius: 14 })], true, STYLES.sector);
  const unused: Key = ['Device that is not needed', (at) => symbol({ kind: 'sweep', idle: true }, at)];
  return [
    ...ofKind(
      'sweep',
      ['Its pan span', span],
      ['Its zero bearing', stroke(STYLES.zero)],
      ['The area that it sweeps', patch({ fill: CELL_TINTS[0] })],
    ),
    ...ofKind('fixed', ['Its beam', stroke(STYLES.beam)]),
    ...ofKind('view', [WATCHED.words, patch(STYLES.field)]),
    ...ofKind('contact'),
    ...(devices.some(({ idle }) => idle) ? [unused] : []),
    [isAsBuilt ? 'No room to hide unseen' : 'Too small to hide in', patch(STYLES.floor)],
    ['Wall', stroke(STYLES.wall)],
    ...looks.map((look): Key => [DOOR_KEYS[look], stroke(STYLES[look])]),
    ...rules.map((rule): Key => [ZONE_KEYS[rule].words, patch({ fill: ZONE_KEYS[rule].tint })]),
  ];
}

function stroke(style: Style): Draw {
  return ([x, y]) => path([[-8, 8].map((aside): Point => [x + aside, y])], false, style);
}

function patch(style: Style): Draw {
  return (at) => path([cornersOf(boxAround(at, 16, 9))], true, style);
}
