import { totalArea } from '../../geometry/ring.ts';
import type { DeviceModel } from '../../schedule/hardware/device-model.ts';
import { floorOf, type Schedule } from '../../schedule/schedule.ts';
import { verdictOf } from '../installation/briefing.ts';
import type { Installation } from '../installation/installation.ts';
import { boxAt } from '../../geometry/boxes.ts';
import { brief, fixed } from './page/figures.ts';
import { BODY, LEADING, SMALL, type Flow } from './page/flow.ts';
import { INK } from './page/sheet.ts';
import { table } from './page/table.ts';
import type { Tiling } from './drawing/tiles.ts';

const TITLE = { size: 20, bold: true };
const CELL_HEIGHT = 29;
const BLOCK_COLUMNS = 4;
/** The sections that follow the cover, in two columns. */
const CONTENTS_ROWS = 3;

export interface Cover {
  title: string;
  tiling: Tiling;
  /** What the report could not print as given. */
  notes: string[];
}

/** Returns what fills in the contents, once the other pages are there. */
export function coverPages(flow: Flow, schedule: Schedule, installation: Installation, cover: Cover): () => void {
  const { assumptions, doubts, model, tolerances, warnings } = installation;
  const { notes } = cover;
  flow.newPage();
  flow.sections.push({ title: 'Verdict', page: 0 });
  flow.paragraph('Searchlight hand-over report', { ...BODY, colour: INK.grey });
  flow.paragraph(flow.type.shorten(cover.title, TITLE, 4 * flow.width), TITLE);
  titleBlock(flow, schedule, installation, cover.tiling);
  const contents = reserveContents(flow);

  flow.heading(verdictOf(schedule, installation), 14);
  const caveats = [
    'the assumptions hold',
    ...(warnings.length > 0 ? ['the warnings are dealt with'] : []),
    ...(doubts.length > 0 ? ['the open doubts are settled on site'] : []),
  ];
  flow.paragraph(
    `The proof checker accepted this schedule: no intruder can stay unseen through a sweep, so long as ` +
      `${new Intl.ListFormat('en-GB').format(caveats)}. If a device fails or is moved, the proof no longer applies.`,
  );
  if (warnings.length > 0) {
    flow.heading('Warnings');
    flow.list(warnings, 'bullet', { ...BODY, colour: INK.fixed });
  }
  flow.heading('Assumptions');
  flow.list(assumptions, 'bullet');
  flow.heading('Tolerances');
  table(
    flow,
    [{ title: 'Error, either way' }, { title: 'The plan tolerates' }, { title: 'The device model has' }],
    [
      ['Timing, when run by the clock', `${brief(tolerances.timing)} s`, `${brief(model.timingError)} s`],
      ['Pointing', `${brief(tolerances.pointing)}°`, `${brief(model.pointingError)}°`],
    ],
  );
  flow.paragraph(describeModel(model), SMALL);
  flow.heading('Open doubts');
  if (doubts.length === 0) flow.paragraph('None were recorded for this floor.');
  else
    flow.paragraph(
      "Each could make the verdict false. The plan marks those that lie on it ?1, ?2 and so on. Coordinates here are in the drawing's own units.",
    );
  flow.list(
    doubts.map(({ message }) => message),
    'number',
  );
  if (notes.length > 0) {
    flow.heading('What could not be printed');
    flow.list(notes, 'bullet');
  }
  return contents;
}

function titleBlock(
  flow: Flow,
  schedule: Schedule,
  { devices, patrol, stepCount }: Installation,
  tiling: Tiling,
): void {
  const count = (kind: string): number => devices.filter((device) => device.kind === kind && !device.idle).length;
  const { scale, tiles } = tiling;
  const cells = [
    ['Floor area', `${fixed(totalArea(floorOf(schedule)), 1)} m²`],
    ['Devices', `${count('sweep')} sweeping, ${count('fixed')} fixed`],
    [
      patrol ? 'One round of the patrol' : 'One sweep',
      `${fixed(schedule.duration, 1)} s, ${stepCount} ${stepCount === 1 ? 'step' : 'steps'}`,
    ],
    ['Plan', `1:${scale}, ${tiles.length === 1 ? 'one sheet' : `${tiles.length} sheets`}`],
    ...['Prepared by', 'Checked by', 'Date', 'Revision'].map((term) => [term, '']),
  ];
  const width = flow.width / BLOCK_COLUMNS;
  cells.forEach(([term, value], index) => {
    const x = flow.body.minX + (index % BLOCK_COLUMNS) * width;
    const y = flow.y + 4 + Math.floor(index / BLOCK_COLUMNS) * CELL_HEIGHT;
    flow.sheet.box(boxAt(x, y, width, CELL_HEIGHT), { stroke: INK.black });
    flow.sheet.text(term, [x + 4, y + 9], { size: 6.5, colour: INK.grey });
    flow.sheet.text(value, [x + 4, y + 22], BODY);
  });
  flow.y += 12 + (cells.length / BLOCK_COLUMNS) * CELL_HEIGHT;
}

function reserveContents(flow: Flow): () => void {
  const { sheet, y: top, body } = flow;
  const [width, height] = [flow.width / 2, BODY.size * LEADING];
  flow.y += CONTENTS_ROWS * height + 4;
  return () =>
    flow.sections.forEach(({ title, page }, index) => {
      const [x, y] = [body.minX + Math.floor(index / CONTENTS_ROWS) * width, top + (index % CONTENTS_ROWS) * height];
      sheet.text(title, [x + 4, y + BODY.size], BODY);
      sheet.text(`page ${page + 1}`, [x + 0.75 * width, y + BODY.size], { ...BODY, align: 'right' });
      sheet.links.push({ box: boxAt(x, y, 0.75 * width, height), to: () => flow.sheets[page] });
    });
}

function describeModel(model: DeviceModel): string {
  const { modelName, speed, acceleration, settlingTime, range, beamWidth, panLimit } = model;
  const facts = [
    `turns at ${brief(speed)}°/s`,
    acceleration === null ? 'reaches that at once' : `speeds up at ${brief(acceleration)}°/s²`,
    `settles in ${brief(settlingTime)} s`,
    range === null ? 'has no limit of range' : `reaches ${brief(range)} m`,
    `has a beam ${brief(beamWidth)}° wide`,
    panLimit === null ? 'pans without a stop' : `pans through ${brief(panLimit)}°`,
  ];
  return `The device model "${modelName}" ${new Intl.ListFormat('en-GB').format(facts)}.`;
}
