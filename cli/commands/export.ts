import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  DEFAULT_CABLE_ALLOWANCE,
  DISPLAY_UNITS,
  EXPORT_FORMATS,
  exportBuilding,
  InputError,
  PAPERS,
  readCameraList,
  readMountings,
  TABLE_NAMES,
  withMountings,
  type ExportFormat,
  type ExportOptions,
  type Point,
  type Schedule,
  type StoreyToExport,
} from '../../core/index.ts';
import { loadExportInput, loadPriceList, type InputFlags } from '../export-input.ts';
import { checkOutput, readInputFile, writeAtomically } from '../files.ts';
import { pdfFonts } from '../pdf-fonts.ts';
import { describeOutput } from '../summary.ts';
import { examples, say } from '../terminal.ts';
import { parseNumber, parsePage, parsePoint, repeatable } from '../values.ts';

const TEXT_FIELDS = ['client', 'site', 'author', 'date', 'revision', 'currency'] as const;

interface ExportFlags
  extends
    InputFlags,
    Pick<ExportOptions, 'table' | 'paper' | 'title'>,
    Partial<Record<(typeof TEXT_FIELDS)[number], string>> {
  format?: ExportFormat;
  output: string;
  lengths?: ExportOptions['units'];
  font?: string[];
  mountings?: string;
  cameras?: string;
  logo?: string;
  catalogue?: string;
  equipmentRoom?: Point;
  cableAllowance?: number;
}

const FORMAT_OF_EXTENSION = new Map<string, ExportFormat>([
  ...EXPORT_FORMATS.map((format) => [`.${format}`, format] as const),
  ['.xml', 'onvif'],
  ['.zip', 'pack'],
]);

export function addExportCommand(program: Command): void {
  const format = "what to write (default: by the output's extension, or else csv)";
  const paper = "the paper of the PDF's plans (default: A4)";
  program
    .command('export')
    .description("verify a schedule, or a project's plans, then write them for the installer")
    .argument('<schedule>', 'a file that searchlight plan wrote, or a saved project')
    .addOption(new Option('--format <name>', format).choices(EXPORT_FORMATS))
    .requiredOption('-o, --output <path>', 'where to write it')
    .addOption(new Option('--table <name>', 'which table csv holds (default: timelines)').choices(TABLE_NAMES))
    .option('--storey <name>', 'only this storey of a project, by name or number (default: all)')
    .option('--mountings <file>', 'a CSV of id with any of zero_bearing_deg, sense and height_m')
    .option('--cameras <file>', 'for onvif: a camera list. Rows that give angles are written in the generic space')
    .optionsGroup("The report (a project's own values are the defaults):")
    .addOption(new Option('--paper <size>', paper).choices(PAPERS).argParser(parsePaper))
    .addOption(new Option('--lengths <unit>', 'the unit that people read (default: metres)').choices(DISPLAY_UNITS))
    .option('--drawing <file>', 'the drawing that a schedule was planned from, to show under the plans')
    .option('--page <number>', 'which page, where that drawing is a PDF', parsePage)
    .option(
      '--font <file>',
      "a TrueType or OpenType font for scripts that the PDF's lacks (repeatable)",
      repeatable(String),
    )
    .option('--title <text>', "heads the report, the picture and the workbook (default: the input's file name)")
    .option('--client <text>', 'for the title block')
    .option('--site <text>', 'for the title block')
    .option('--author <text>', 'for the title block')
    .option('--date <text>', 'for the title block')
    .option('--revision <text>', 'for the title block')
    .option('--logo <file>', 'a PNG or JPEG, for the title block')
    .optionsGroup('The quote:')
    .option('--currency <text>', 'labels the prices')
    .option('--catalogue <file>', "a price list, or indoor or outdoor, for the extras (default: the plan's own)")
    .option('--equipment-room <x,y>', 'where the cables run to, in drawing units', parsePoint)
    .option(
      '--cable-allowance <percent>',
      `added to each run (default: ${100 * DEFAULT_CABLE_ALLOWANCE})`,
      parsePercent,
    )
    .addHelpText(
      'after',
      examples(
        'searchlight export job.searchlight --paper A3 -o hand-over.zip',
        'searchlight export schedule.json --drawing hall.dxf --title "Town hall" --equipment-room 4200,900 -o hand-over.zip',
        'searchlight export schedule.json --format csv --table devices -o devices.csv',
        'searchlight export schedule.json --format onvif --mountings devices.csv -o steps.xml',
      ),
    )
    .action(exportFile);
}

async function exportFile(path: string, flags: ExportFlags): Promise<void> {
  const { output, table, paper, mountings, cameras, drawing, logo, catalogue, font = [] } = flags;
  const format = flags.format ?? FORMAT_OF_EXTENSION.get(extname(output).toLowerCase()) ?? 'csv';
  if (table && format !== 'csv') throw new InputError(`--table is for --format csv, not ${format}.`);
  if (cameras && format !== 'onvif') throw new InputError(`--cameras is for --format onvif, not ${format}.`);
  for (const input of [path, ...font, mountings, cameras, drawing, logo, catalogue]) {
    if (input) await checkOutput(output, input);
  }
  const input = await loadExportInput(path, flags);
  const storeys = await withStoreyFlags(input.storeys, flags);
  const [{ schedule }] = storeys;
  const options: ExportOptions = {
    table,
    paper,
    title: flags.title ?? input.options.title,
    units: flags.lengths ?? input.options.units,
    catalogue: catalogue === undefined ? input.options.catalogue : await loadPriceList(catalogue),
    details: { ...input.options.details, ...(await typedDetailsOf(flags)) },
    generic: cameras !== undefined && schedule ? await readTravels(cameras, schedule) : undefined,
    loadFonts: () => pdfFonts(font),
  };
  const { bytes, notes } = await exportBuilding(storeys, format, options);
  await writeAtomically(output, bytes);
  say(...notes.map((note) => `note: ${note}`), describeOutput(output));
}

async function withStoreyFlags(storeys: StoreyToExport[], flags: ExportFlags): Promise<StoreyToExport[]> {
  const { mountings, equipmentRoom } = flags;
  if (mountings === undefined && !equipmentRoom) return storeys;
  if (storeys.length > 1) {
    throw new InputError(
      `--${equipmentRoom ? 'equipment-room' : 'mountings'} is for one storey: choose it with --storey.`,
    );
  }
  const [storey] = storeys;
  if (!storey.schedule) return storeys;
  const { metresPerUnit } = storey.schedule.source;
  const overrides = mountings === undefined ? {} : readMountings(await readInputFile(mountings), storey.schedule);
  const marked: Point | undefined = equipmentRoom && [
    equipmentRoom[0] * metresPerUnit,
    equipmentRoom[1] * metresPerUnit,
  ];
  return [
    { ...storey, schedule: withMountings(storey.schedule, overrides), equipmentRoom: marked ?? storey.equipmentRoom },
  ];
}

async function typedDetailsOf(flags: ExportFlags): Promise<ExportOptions['details']> {
  const { logo, cableAllowance } = flags;
  const texts = TEXT_FIELDS.flatMap((field) => (flags[field] === undefined ? [] : [[field, flags[field]]]));
  return {
    ...Object.fromEntries(texts),
    ...(logo !== undefined && { logo: { bytes: await readInputFile(logo) } }),
    ...(cableAllowance !== undefined && { cableAllowance }),
  };
}

/** Takes nothing from the list but the angles, so no address or login can reach the file. */
async function readTravels(path: string, { devices }: Schedule): Promise<ExportOptions['generic']> {
  const rows = readCameraList(
    await readInputFile(path),
    devices.map(({ id }) => id),
  );
  return new Map([...rows].flatMap(([id, { travel }]) => (travel ? [[id, travel]] : [])));
}

function parsePaper(text: string): string {
  const paper = PAPERS.find((name) => name.toLowerCase() === text.toLowerCase());
  if (!paper)
    throw new InvalidArgumentError(`Give ${PAPERS.slice(0, 2).join(' or ')}, or ${PAPERS.slice(2).join(' or ')}.`);
  return paper;
}

function parsePercent(text: string): number {
  const percent = parseNumber(text.replace(/\s*%$/, ''));
  if (percent < 0 || percent > 100) throw new InvalidArgumentError('Give a percentage from 0 to 100.');
  return percent / 100;
}
