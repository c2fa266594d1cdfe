import { oneLine, wrap } from './encode/lettering.ts';
import type { Content } from './encode/zip.ts';
import type { Installation } from './installation/installation.ts';
import { csvOf } from './tables/csv.ts';
import { timelineTable } from './tables/tables.ts';

const LONGEST_NAME = 40;
const LINE_LETTERS = 96;
const BUILDING_FILES = {
  'report.pdf': 'Start here: the plans, a card for each device, and the checklist.',
  'tables.xlsx': 'All the tables, as one workbook.',
  'materials.csv': 'The bill of materials.',
  'schedule.schema.json': 'The JSON Schema of schedule.json.',
};
const STOREY_FILES = {
  'plan.svg': 'The plan as a picture.',
  'overlay.dxf': 'To insert into the source drawing at 0,0 and scale 1.',
  'devices.csv': 'Where each device is mounted, how it is aimed, and its cable.',
  'doors.csv': 'Which doors are shut, held open, secured or have a contact.',
  'timelines.csv': 'The angles of every device against time.',
  'timelines/': 'The same, a file for each device, numbered as in devices.csv.',
  'onvif/': 'The step list, tours that carry no guarantee, and the camera list to fill in.',
  'schedule.json': 'What was proved. "searchlight verify schedule.json" checks it again.',
};
const RUNNING = [
  'Fill in onvif/cameras.csv. "searchlight run schedule.json --cameras onvif/cameras.csv" then runs the step list once.',
  'Add --check first, to commission each camera.',
];

/** The number keeps apart names that a disk takes for the same, and disarms those that Windows reserves. */
export function numberedName(name: string, index: number, count: number): string {
  const letters = [...name.normalize('NFC').replace(/[^\p{L}\p{M}\p{Nd}-]+/gu, '_')].slice(0, LONGEST_NAME);
  return `${String(index + 1).padStart(String(count).length, '0')}-${letters.join('')}`;
}

export function inFolder(folder: string, files: Record<string, Content>): Record<string, Content> {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [folder + name, content]));
}

export function timelineFiles({ devices }: Installation): Record<string, string> {
  const files = devices.flatMap((device, index) => {
    const table = timelineTable([device]);
    return table.rows.length > 0
      ? [[`timelines/${numberedName(device.id, index, devices.length)}.csv`, csvOf(table)]]
      : [];
  });
  return Object.fromEntries(files);
}

/** `folders` has one for each storey, which is empty where there is only one. */
export function packReadme(title: string, paths: string[], folders: string[], topics: [string, string[]][]): string {
  const isPacked = (name: string): boolean =>
    ['', ...folders].some((folder) => paths.some((path) => path.startsWith(folder + name)));
  const listed = (files: Record<string, string>): string[] =>
    Object.entries(files).flatMap(([name, purpose]) => (isPacked(name) ? [`${name.padEnd(22)}${purpose}`] : []));
  const section = ([topic, sentences]: [string, string[]]): string[] =>
    sentences.length > 0 ? ['', topic.toUpperCase(), ...sentences.flatMap(bullet)] : [];
  const lines = [
    oneLine(title),
    '',
    'FILES',
    ...listed(BUILDING_FILES),
    ...(folders[0] ? ['', ...wrap(`In the folder of each storey (${folders.join(', ')}):`, LINE_LETTERS)] : []),
    ...listed(STOREY_FILES),
    ...topics.flatMap(section),
    ...section(['Running the sweep', isPacked('onvif/') ? RUNNING : []]),
  ];
  return `${lines.join('\r\n')}\r\n`;
}

function bullet(sentence: string): string[] {
  return wrap(oneLine(sentence), LINE_LETTERS).map((line, row) => `${row === 0 ? '-' : ' '} ${line}`);
}
