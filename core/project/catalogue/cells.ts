import type { Catalogue, CatalogueExtra } from '../../schedule/hardware/catalogue.ts';
import { metresIn, readNumber, splitUnit, type DecimalMark } from '../../support/numbers.ts';
import { wordsOf } from '../../support/table.ts';
import { plainName } from '../../support/text.ts';
import { FIELDS, type Heading } from './fields.ts';

/** Pixels a metre, as IEC 62676-4:2014 has them. */
const DENSITIES: [RegExp, number][] = [
  [/^detect/, 25],
  [/^observ/, 62.5],
  [/^recogni/, 125],
  [/^identif/, 250],
];

const KIND_WORDS: [RegExp, Catalogue[number]['kind']][] = [
  [/^(sweep|sweeper|ptz( camera)?)$/, 'sweep'],
  [/^(view|still( view| camera)?|(fixed|bullet|turret) camera|bullet|turret)$/, 'view'],
  [/^(fixed|(fixed )?beam)$/, 'fixed'],
  [/^(door )?contact$/, 'contact'],
  [/^extra$/, 'extra'],
];

/** Kinds of extra that say what they are counted by. */
const EXTRA_WORDS: [RegExp, CatalogueExtra['per']][] = [
  [/^(bracket|labou?r)s?$/, 'device'],
  [/^licen[cs]es?$/, 'camera'],
  [/^cable$/, 'metre'],
];

const BLANK = /^([-–—]|n\/?a|none|null)?$/i;

/** The kind, and for some extras the basis, that a cell names. An unknown word is left for the checker to refuse. */
export function readKind(cell: string): { kind: string; per?: string } {
  const per = lookUp(EXTRA_WORDS, cell);
  return per ? { kind: 'extra', per } : { kind: lookUp(KIND_WORDS, cell) ?? cell };
}

/** A cell's value in the catalogue's units; null if it is blank. What cannot be read stays text, for the checker to refuse. */
export function readCell(cell: string, { field, metres }: Heading, mark: DecimalMark): unknown {
  if (field === 'name') return plainName(cell);
  if (BLANK.test(cell)) return null;
  const { digits, unit } = splitUnit(cell);
  const number = readNumber(digits, mark);
  const scaled = (factor: number | undefined): unknown =>
    number === null || factor === undefined ? cell : Number((number * factor).toPrecision(15));
  const withUnit = (units: RegExp): unknown => (unit === '' || units.test(unit) ? (number ?? cell) : cell);
  switch (FIELDS[field].measure) {
    case 'text':
      return field === 'per' ? readBasis(cell) : cell;
    case 'flag':
      return readFlag(cell);
    case 'money':
      return withUnit(/^([A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Fr\.?)?\s*([.,]-)?$/u);
    case 'length':
      return unit === '' && metres === 1 ? (number ?? cell) : scaled(unit === '' ? metres : metresIn(unit));
    case 'angle':
      return withUnit(/^±?\s*(°|º|deg|degrees?)?$/i);
    case 'speed':
      return withUnit(/^(°|º|deg|degrees?)\s*\/\s*s(ec)?$/i);
    case 'pixels':
      // A data sheet gives "1920 × 1080", the width first.
      return withUnit(/^([x×*]\s*\d+)?\s*(px|pixels)?$/i);
    case 'density':
      return lookUp(DENSITIES, cell) ?? (unit === '' ? scaled(1 / metres) : withUnit(/^(px\s*\/\s*m|ppm)$/i));
  }
}

function readBasis(cell: string): string {
  const word = wordsOf(cell).replace(/^(per|each) /, '');
  return metresIn(word) === 1 ? 'metre' : word;
}

function readFlag(cell: string): boolean | string {
  if (/^(true|yes|y|x|1|✓|wahr|ja|vrai|oui|verdadero|s[ií])$/i.test(cell)) return true;
  return /^(false|no|n|0|falsch|nein|faux|non|falso)$/i.test(cell) ? false : cell;
}

function lookUp<Value>(words: [RegExp, Value][], cell: string): Value | undefined {
  return words.find(([pattern]) => pattern.test(wordsOf(cell)))?.[1];
}
