export type DecimalMark = '.' | ',';

/** Metres in each unit of length that a heading or a cell may name. */
const LENGTH_UNITS: [RegExp, number][] = [
  [/^(m|met(re|er)s?)$/, 1],
  [/^(cm|centimet(re|er)s?)$/, 0.01],
  [/^(mm|millimet(re|er)s?)$/, 0.001],
  [/^(ft|feet|foot|'|′)$/, 0.3048],
  [/^(in|inch|inches|"|″)$/, 0.0254],
];

export function metresIn(unit: string): number | undefined {
  return LENGTH_UNITS.find(([names]) => names.test(unit.toLowerCase()))?.[1];
}

/** A number as a spreadsheet shows it, thousands grouped or not; null if it is none with this decimal mark. */
export function parseNumber(cell: string, mark: DecimalMark): number | null {
  const [whole, ...fractions] = cell.normalize('NFKC').replace(/^'/, '').replace(/^[−–]/, '-').split(mark);
  const isGrouped = /^[+-]?[1-9]\d{0,2}(([.,'’\s]\d{3})+|(,\d\d)+,\d{3})$/.test(whole);
  const plain = [isGrouped ? whole.replace(/[.,'’\s]/g, '') : whole.replace('.', '?'), ...fractions].join('.');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : null;
}

/** With this mark if it can be, or else with the other. */
export function readNumber(cell: string, mark: DecimalMark): number | null {
  return parseNumber(cell, mark) ?? parseNumber(cell, mark === '.' ? ',' : '.');
}

export function isNumber(cell = ''): boolean {
  return readNumber(cell.trim(), '.') !== null;
}

/** "1,250" and "1.250" can each be read two ways. */
export function isAmbiguous(cell: string): boolean {
  return readNumber(cell, '.') !== readNumber(cell, ',');
}

/** The mark of the first number that can be read only one way, or null if there is none. */
export function findDecimalMark(cells: readonly string[]): DecimalMark | null {
  for (const cell of cells) {
    const [withPoint, withComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')];
    if ((withPoint === null) !== (withComma === null)) return withPoint === null ? ',' : '.';
  }
  return null;
}

/** A cell such as "30 m" or "$1,200.00", as its number and whatever stands round it. */
export function splitUnit(cell: string): { digits: string; unit: string } {
  const text = cell.slice(0, 100).normalize('NFC').replace(/^'/, '');
  const match = /[+\-−–]?[.,]?\d([\d.,'’\s]*\d)?(e[+-]?\d+)?/i.exec(
    text.replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC')),
  );
  if (!match) return { digits: text, unit: '' };
  return { digits: match[0], unit: (text.slice(0, match.index) + text.slice(match.index + match[0].length)).trim() };
}
