import { unescaped } from '../../export/tables/csv.ts';
import type { GivenDevice } from '../../placement/given-device.ts';
import { DEVICE_KINDS } from '../../schedule/device.ts';
import { InputError } from '../../support/errors.ts';
import { readNumber, splitUnit } from '../../support/numbers.ts';
import type { Row } from '../../support/table.ts';
import { plainName, quoted } from '../../support/text.ts';
import { readKind } from '../catalogue/cells.ts';
import type { Columns } from './guard-columns.ts';

const COMPASS = ['N', 'NNE', 'NE', 'ENE', 'E', 'ESE', 'SE', 'SSE', 'S', 'SSW', 'SW', 'WSW', 'W', 'WNW', 'NW', 'NNW'];
/** What the exported table says of a given device that its plan did not need. */
const UNUSED = 'unused';

export type GuardDetails = Pick<GivenDevice, 'kind' | 'model' | 'angle'>;

/** What a row says of its device besides its place, and the word for its kind if that is not known. */
export function readDetails(row: Row, columns: Columns): { details: GuardDetails; unknownKind: string | null } {
  const word = row.cells[columns.kind] ?? '';
  const kind = DEVICE_KINDS.find((each) => each === readKind(word).kind);
  const model = plainName(unescaped(row.cells[columns.model] ?? ''));
  const isAimed = kind === 'view' || kind === 'fixed' || (kind === undefined && model !== '');
  const angle = isAimed ? readAngle(row, columns) : null;
  return {
    details: { ...(kind && { kind }), ...(model && { model }), ...(angle !== null && { angle }) },
    unknownKind: kind || model || word === '' || word === UNUSED ? null : word,
  };
}

function readAngle({ cells, place }: Row, columns: Columns): number | null {
  const isBearing = Boolean(cells[columns.bearing]);
  const cell = cells[isBearing ? columns.bearing : columns.angle];
  if (!cell) return null;
  const { digits, unit } = splitUnit(cell);
  const point = COMPASS.indexOf(cell.toUpperCase().replace(/(N)ORTH|(E)AST|(S)OUTH|(W)EST|[ -]/g, '$1$2$3$4'));
  const stated = /^(°|º|deg|degrees)?$/i.test(unit) ? readNumber(digits.replace(',', '.'), '.') : null;
  const degrees = isBearing && point >= 0 ? point * 22.5 : stated;
  if (degrees === null || Math.abs(degrees) > 360) {
    throw new InputError(
      `The ${isBearing ? 'bearing' : 'angle'} in ${place} is ${quoted(cell)}, not degrees from 0 to 360.`,
    );
  }
  return isBearing ? (450 - degrees) % 360 : degrees;
}
