import Papa from 'papaparse';
import { InputError } from './errors.ts';
import { isNumber, splitUnit } from './numbers.ts';
import { decodeTable } from './text.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
/** Rows in which a table's start is looked for. */
const TOP_ROWS = 50;

export interface Row {
  /** Trimmed. */
  cells: string[];
  /** Where the user finds it, numbered as a spreadsheet shows it: "row 3 of prices.csv". */
  place: string;
}

export interface FoundTable<Layout> {
  layout: Layout;
  delimiter: string;
  /** The row that gave the layout. */
  first: Row;
  /** The rows under it that hold anything. */
  rest: Row[];
}

/** The text of a CSV file. `name` is as it stands within a sentence: "the guards file", or "prices.csv". */
export function openTable(bytes: Uint8Array, name: string): string {
  const subject = name.replace(/^the /, 'The ');
  const text = decodeTable(bytes, subject);
  if (/^PK[^ -~]{2}|\0./.test(text.slice(0, 1000)))
    throw new InputError(`${subject} is not text: save the sheet as CSV.`);
  return text;
}

/** Finds the separator and the row at which a table starts, under any title: the first for which `layoutOf` gives one. */
export function findTable<Layout>(
  text: string,
  name: string,
  layoutOf: (row: Row) => Layout | null,
): FoundTable<Layout> | null {
  const rowOf = (raw: string[], index: number): Row => ({
    cells: raw.map((cell) => cell.trim()),
    place: `row ${index + 1} of ${name}`,
  });
  for (const delimiter of DELIMITERS) {
    const top = Papa.parse<string[]>(text, { delimiter, preview: TOP_ROWS }).data.map(rowOf);
    for (const [index, first] of top.entries()) {
      const layout = layoutOf(first);
      if (layout === null) continue;
      const { data, errors } = Papa.parse<string[]>(text, { delimiter });
      const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
      if (unclosed) throw new InputError(`A quotation mark in ${rowOf([], unclosed.row ?? 0).place} is never closed.`);
      const rest = data.map(rowOf).filter(({ cells }, row) => row > index && cells.some(Boolean));
      return { layout, delimiter, first, rest };
    }
  }
  return null;
}

/** A heading in lower case, with one space between its words: "PosX (m)" and "pos_x_m" both give "pos x m". */
export function wordsOf(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** A spreadsheet's row of sums. */
export function isTotal({ cells }: Row): boolean {
  const [label = '', ...sums] = cells.filter(Boolean);
  return /^(sub ?|grand )?total:?$/i.test(label) && sums.every((cell) => isNumber(splitUnit(cell).digits));
}
