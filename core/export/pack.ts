import { csvOf } from './tables/csv.ts';
import type { Installation } from './installation/installation.ts';
import { oneLine, wrap } from './encode/lettering.ts';
import { timelineTable } from './tables/tables.ts';

const LONGEST_NAME = 40;
const LINE_LETTERS = 96;
const CONTENTS = {
  'report.pdf': 'Start here: the plan, a card for each device, and the checklist.',
  'plan.svg': 'The plan as a picture.',
  'overlay.dxf': 'To insert into the source drawing at 0,0 and scale 1.',
  'tables.xlsx': 'The three tables below, as one workbook.',
  'devices.csv': 'Where each device is mounted, and where its zero points.',
  'materials.csv': 'The bill of materials.',
  'timelines.csv': 'The angles of every device against time.',
  'timelines/': 'The same, a file for each device, numbered as in devices.csv.',
  'onvif/': 'The step list for one controller, and tours that carry no guarantee.',
  'schedule.json': 'What was proved. "searchlight verify schedule.json" checks it again.',
  'schedule.schema.json': 'Its JSON Schema.',
};

/** The number keeps apart names that a disk takes for the same, and disarms those that Windows reserves. */
export function timelineFiles({ devices }: Installation): Record<string, string> {
  const digits = String(devices.length).length;
  const files = devices.map((device, index) => {
    const letters = [...device.id.normalize('NFC').replace(/[^\p{L}\p{M}\p{Nd}-]+/gu, '_')].slice(0, LONGEST_NAME);
    const path = `timelines/${String(index + 1).padStart(digits, '0')}-${letters.join('')}.csv`;
    return [path, csvOf(timelineTable([device]))];
  });
  return Object.fromEntries(files);
}

export function packReadme(title: string, paths: string[], briefing: [string, string[]][], notes: string[]): string {
  const contents = Object.entries(CONTENTS)
    .filter(([name]) => paths.some((path) => path.startsWith(name)))
    .map(([name, purpose]) => `${name.padEnd(22)}${purpose}`);
  const section = ([topic, sentences]: [string, string[]]): string[] =>
    sentences.length > 0 ? ['', topic.toUpperCase(), ...sentences.flatMap(bullet)] : [];
  const lines = [oneLine(title), '', 'FILES', ...contents, ...briefing.flatMap(section), ...section(['Notes', notes])];
  return `${lines.join('\r\n')}\r\n`;
}

function bullet(sentence: string): string[] {
  return wrap(oneLine(sentence), LINE_LETTERS).map((line, row) => `${row === 0 ? '-' : ' '} ${line}`);
}
