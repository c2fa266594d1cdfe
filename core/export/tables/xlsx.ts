// Written directly: write-excel-file stamps the time into its ZIP, and packs large sheets in a worker made from a blob,
// which the app's content policy forbids.
import { lettersAcross, lettersFor } from '../encode/lettering.ts';
import { element, escapeXml } from '../encode/xml.ts';
import type { TableValue, Column, Table } from './tables.ts';
import { zipOf } from '../encode/zip.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Excel's limit. */
const LONGEST_CELL = 32_767;
const WIDEST_COLUMN = 100;
const NUMBER_FORMATS = ['0', '0.0', '0.00', '0.000'];
const FIRST_CUSTOM_FORMAT = 164;
/** Text stays text even when its cell is edited. */
const TEXT_FORMAT = 49;
/** Indices into the styles of `stylesXml`. A number's is `number` plus its decimals. */
const STYLES = { textHeading: 1, numberHeading: 2, text: 3, longText: 4, number: 5 };

/** A sheet a table, with its heading row frozen. No cell is a formula. */
export function workbookOf(tables: readonly Table[]): Uint8Array {
  const sheets = tables.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const list = tables.map(({ title }, index) =>
    element('sheet', { name: title, sheetId: index + 1, 'r:id': `rId${index + 1}` }),
  );
  const parts = {
    '[Content_Types].xml': contentTypesXml(sheets),
    '_rels/.rels': relationsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': element(
      'workbook',
      { xmlns: MAIN, 'xmlns:r': RELATIONS },
      element('bookViews', {}, element('workbookView', {})) + element('sheets', {}, list.join('')),
    ),
    'xl/_rels/workbook.xml.rels': relationsXml([
      ...sheets.map((path) => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': stylesXml(),
    ...Object.fromEntries(tables.map((table, index) => [`xl/${sheets[index]}`, sheetXml(table)])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipOf(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, declaration + xml])));
}

function sheetXml({ columns, rows }: Table): string {
  const widths = columns.map((column, index) => {
    const widest = rows.reduce((most, row) => Math.max(most, widthOf(row[index], column)), column.heading.length);
    const width = Math.min(WIDEST_COLUMN, widest + 3);
    return element('col', { min: index + 1, max: index + 1, width, customWidth: 1 });
  });
  const lines = [columns.map(({ heading }) => heading), ...rows].map((cells, row) =>
    element('row', { r: row + 1 }, cells.map((cell, index) => cellXml(cell, columns[index], index, row)).join('')),
  );
  const frozen = element('pane', {
    xSplit: 1,
    ySplit: 1,
    topLeftCell: 'B2',
    activePane: 'bottomRight',
    state: 'frozen',
  });
  const parts = [
    element('sheetPr', {}, element('pageSetUpPr', { fitToPage: 1 })),
    element('sheetViews', {}, element('sheetView', { workbookViewId: 0 }, frozen)),
    element('cols', {}, widths.join('')),
    element('sheetData', {}, lines.join('\n')),
    element('pageSetup', { orientation: 'landscape', fitToHeight: 0 }),
  ];
  return element('worksheet', { xmlns: MAIN }, parts.join(''));
}

function widthOf(cell: TableValue, { decimals }: Column): number {
  return typeof cell === 'number' ? cell.toFixed(decimals).length : lettersAcross(cell ?? '');
}

function cellXml(cell: TableValue, { decimals }: Column, column: number, row: number): string {
  const r = `${lettersFor(column)}${row + 1}`;
  if (cell === null) return '';
  if (typeof cell === 'number') return element('c', { r, s: STYLES.number + (decimals ?? 0) }, `<v>${cell}</v>`);
  const heading = decimals === undefined ? STYLES.textHeading : STYLES.numberHeading;
  const body = lettersAcross(cell) > WIDEST_COLUMN || cell.includes('\n') ? STYLES.longText : STYLES.text;
  const text = element('t', { 'xml:space': 'preserve' }, escapeXml(encoded(cell.slice(0, LONGEST_CELL))));
  return element('c', { r, s: row === 0 ? heading : body, t: 'inlineStr' }, element('is', {}, text));
}

/** Spreadsheets read `_x000A_` as a character: so go control characters, and the first mark of text that looks so. */
function encoded(text: string): string {
  const code = (mark: string): string => mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text.replace(/\p{Cc}|_(?=x[\dA-Fa-f]{4})/gu, (mark) => `_x${code(mark)}_`);
}

function stylesXml(): string {
  const list = (name: string, items: string[]): string => element(name, { count: items.length }, items.join(''));
  const font = (weight: string): string => element('font', {}, `${weight}<sz val="11"/><name val="Calibri"/>`);
  const style = (numFmtId: number, isHeading: boolean, alignment: Record<string, string | number> = {}): string => {
    const look = { fontId: isHeading ? 1 : 0, fillId: isHeading ? 2 : 0, borderId: 0, xfId: 0 };
    const applies = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyAlignment: 1 };
    return element('xf', { numFmtId, ...look, ...applies }, element('alignment', { vertical: 'top', ...alignment }));
  };
  const formats = NUMBER_FORMATS.map((formatCode, index) => ({ numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode }));
  const parts = [
    list(
      'numFmts',
      formats.map((format) => element('numFmt', format)),
    ),
    list('fonts', [font(''), font('<b/>')]),
    // Excel reserves the first two.
    list('fills', [
      '<fill><patternFill patternType="none"/></fill>',
      '<fill><patternFill patternType="gray125"/></fill>',
      '<fill><patternFill patternType="solid"><fgColor rgb="FFE1EFFA"/></patternFill></fill>',
    ]),
    list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list('cellXfs', [
      style(0, false),
      style(TEXT_FORMAT, true, { horizontal: 'left', indent: 1 }),
      style(TEXT_FORMAT, true, { horizontal: 'right' }),
      style(TEXT_FORMAT, false, { horizontal: 'left', indent: 1 }),
      // Older versions of Excel show long text in the text format as "###".
      style(0, false, { horizontal: 'left', indent: 1, wrapText: 1 }),
      ...formats.map(({ numFmtId }) => style(numFmtId, false)),
    ]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ];
  return element('styleSheet', { xmlns: MAIN }, parts.join(''));
}

function contentTypesXml(sheets: string[]): string {
  const part = (path: string, type: string): string =>
    element('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT}.${type}+xml` });
  const types = [
    element('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    part('workbook.xml', 'sheet.main'),
    part('styles.xml', 'styles'),
    ...sheets.map((path) => part(path, 'worksheet')),
  ];
  return element('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, types.join(''));
}

function relationsXml(targets: string[][]): string {
  const relations = targets.map(([type, Target], index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONS}/${type}`, Target }),
  );
  return element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, relations.join(''));
}
