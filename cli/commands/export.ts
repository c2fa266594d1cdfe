import { basename, extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  EXPORT_FORMATS,
  exportSchedule,
  InputError,
  PAPERS,
  readCameraList,
  readMountings,
  TABLE_NAMES,
  withMountings,
  type ExportFormat,
  type ExportOptions,
  type Schedule,
} from '../../core/index.ts';
import { checkOutput, readInputFile, writeAtomically } from '../files.ts';
import { loadSchedule } from '../input.ts';
import { pdfFonts } from '../pdf-fonts.ts';
import { describeOutput } from '../summary.ts';
import { examples, say } from '../terminal.ts';
import { repeatable } from '../values.ts';

interface ExportFlags extends Omit<ExportOptions, 'loadFonts'> {
  format?: ExportFormat;
  output: string;
  font?: string[];
  mountings?: string;
  cameras?: string;
}

const FORMAT_OF_EXTENSION = new Map<string, ExportFormat>([
  ...EXPORT_FORMATS.map((format) => [`.${format}`, format] as const),
  ['.xml', 'onvif'],
  ['.zip', 'pack'],
]);

export function addExportCommand(program: Command): void {
  const format = "what to write (default: by the output's extension, or else csv)";
  program
    .command('export')
    .description('verify a schedule, then write it for the installer')
    .argument('<schedule>', 'a file that searchlight plan wrote')
    .addOption(new Option('--format <name>', format).choices(EXPORT_FORMATS))
    .requiredOption('-o, --output <path>', 'where to write it')
    .addOption(new Option('--table <name>', 'which table csv holds (default: timelines)').choices(TABLE_NAMES))
    .addOption(new Option('--paper <size>', "the PDF's paper (default: A4)").choices(PAPERS).argParser(parsePaper))
    .option(
      '--font <file>',
      "a TrueType or OpenType font for scripts that the PDF's lacks (repeatable)",
      repeatable(String),
    )
    .option('--title <text>', "heads the report, the picture and the workbook (default: the schedule's file name)")
    .option('--mountings <file>', 'a CSV of id with any of zero_bearing_deg, sense and height_m')
    .option('--cameras <file>', 'for onvif: a camera list. Rows that give angles are written in the generic space')
    .addHelpText(
      'after',
      examples(
        'searchlight export schedule.json --format pack --title "Town hall, first floor" -o hand-over.zip',
        'searchlight export schedule.json --format csv -o timelines.csv',
        'searchlight export schedule.json --format csv --table devices -o devices.csv',
        'searchlight export schedule.json --format onvif --mountings devices.csv -o steps.xml',
      ),
    )
    .action(exportFile);
}

async function exportFile(path: string, flags: ExportFlags): Promise<void> {
  const { output, table, paper, mountings, cameras, font = [], title = basename(path, extname(path)) } = flags;
  const format = flags.format ?? FORMAT_OF_EXTENSION.get(extname(output).toLowerCase()) ?? 'csv';
  if (table && format !== 'csv') throw new InputError(`--table is for --format csv, not ${format}.`);
  if (cameras && format !== 'onvif') throw new InputError(`--cameras is for --format onvif, not ${format}.`);
  for (const input of [path, ...font, mountings, cameras]) if (input) await checkOutput(output, input);
  let schedule = await loadSchedule(path);
  if (mountings !== undefined)
    schedule = withMountings(schedule, readMountings(await readInputFile(mountings), schedule));
  const generic = cameras === undefined ? undefined : await readTravels(cameras, schedule);
  const options = { table, paper, title, generic, loadFonts: () => pdfFonts(font) };
  const { bytes, notes } = await exportSchedule(schedule, format, options);
  await writeAtomically(output, bytes);
  say(...notes.map((note) => `note: ${note}`), describeOutput(output));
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
  if (!paper) throw new InvalidArgumentError(`Give ${PAPERS.join(' or ')}.`);
  return paper;
}
