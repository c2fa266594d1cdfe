import { boxAt } from '../../geometry/boxes.ts';
import { fixed, panText } from '../installation/figures.ts';
import { isSweeper } from '../installation/installed-device.ts';
import { factsOf } from './card-facts.ts';
import { drawCloseUp } from './drawing/close-up.ts';
import { drawMount } from './drawing/mount-detail.ts';
import { LEADING, SMALL, type Flow } from './page/flow.ts';
import { drawPlot } from './drawing/plot.ts';
import type { DrawnDevice } from './drawing/scene.ts';
import { INK } from './page/sheet.ts';
import { colourOf } from './drawing/symbols.ts';
import type { StoreyLayout } from './storey-layout.ts';

/** Points. */
const HEADER = 16;
const CLOSE_UP_WIDTH = 132;
const CLOSE_UP_HEIGHT = 118;
const MOUNT_WIDTH = 112;
const PLOT_HEIGHT = 50;
const TERM_WIDTH = 35;
const GAP = 8;
const LINE = SMALL.size * LEADING;
/** The full text of a longer name is in the device schedule. */
const MOST_FACT_LINES = 6;
const STEP_COLUMNS = 3;
const STEP_HEADS = ['Step', 'Pan to', 'Start (s)', 'Arrive (s)'];
/** A list of up to this many rows stays on one page with its card. */
const ROWS_KEPT = 8;
const NAME = { size: 10, bold: true };

/** A card for each device with a lens. The door schedule says all that there is to say of a contact. */
export function cardPages(flow: Flow, layout: StoreyLayout): void {
  const devices = layout.scene.devices.filter(({ kind }) => kind !== 'contact');
  flow.newPage();
  flow.section('Device cards');
  flow.paragraph(
    'North is up. The first picture dimensions the mount; a measure that ends in an arrow runs on to its wall. The ' +
      'second shades what the device covers nearby, and rings the mark to aim at.' +
      (devices.some(isSweeper)
        ? " A sweeper's arrow shows the way that pan rises. In its plot the beam is needed along the solid line, and " +
          'may be dark along the dotted one. Run by steps, every beam stays on, and a device holds still through the ' +
          'steps that its card leaves out. Run by the clock, each turn starts and arrives at the times given, and does ' +
          'not stop where a time is left blank.'
        : ''),
    SMALL,
  );
  for (const device of devices) card(flow, device, layout);
}

function card(flow: Flow, device: DrawnDevice, layout: StoreyLayout): void {
  const { scene, storey } = layout;
  const sweeps = isSweeper(device);
  const picturesWidth = MOUNT_WIDTH + CLOSE_UP_WIDTH + 2 * GAP;
  const textWidth = flow.width - picturesWidth;
  const facts = factsOf(device, storey.installation).map(([term, words]) => {
    const width = textWidth - TERM_WIDTH;
    return { term, lines: flow.type.wrap(flow.type.shorten(words, SMALL, MOST_FACT_LINES * width), SMALL, width) };
  });
  const factsHeight = facts.reduce((sum, { lines }) => sum + lines.length * LINE, 0);
  const height = Math.max(CLOSE_UP_HEIGHT, factsHeight + (sweeps ? PLOT_HEIGHT + 3 : 0));
  const steps = sweeps ? stepRows(device) : [];
  const stepLines = sweeps ? 1 + Math.min(ROWS_KEPT, rowsFor(steps)) : 0;
  flow.reserve(HEADER + height + 4 + stepLines * LINE);
  layout.cards.set(device, flow.sheet);
  header(flow, device, layout, '');

  const { sheet, y: top, body } = flow;
  const left = body.minX + picturesWidth;
  drawMount(sheet, boxAt(body.minX, top, MOUNT_WIDTH, height), scene, device);
  drawCloseUp(sheet, boxAt(body.minX + MOUNT_WIDTH + GAP, top, CLOSE_UP_WIDTH, height), scene, device);
  let y = top;
  for (const { term, lines } of facts) {
    sheet.text(term, [left, y + SMALL.size], { ...SMALL, bold: true });
    lines.forEach((line, row) => sheet.text(line, [left + TERM_WIDTH, y + SMALL.size + row * LINE], SMALL));
    y += lines.length * LINE;
  }
  if (sweeps) drawPlot(sheet, boxAt(left, y + 3, textWidth, top + height - y - 3), device, storey.schedule.duration);
  flow.y = top + height + 3;
  while (steps.length > 0) {
    const room = Math.max(1, Math.floor(flow.spaceLeft / LINE) - 1);
    stepBlock(flow, steps.splice(0, room * STEP_COLUMNS));
    if (steps.length === 0) break;
    flow.newPage();
    header(flow, device, layout, ', continued');
  }
  flow.y += 7;
}

function header(flow: Flow, device: DrawnDevice, { sheetNames }: StoreyLayout, suffix: string): void {
  const { sheet, y, body, type, width } = flow;
  const { id, model, existing, idle } = device;
  const about = [
    model,
    existing && 'existing',
    idle && 'unused',
    sheetNames.has(device) && `on plan sheet ${sheetNames.get(device)}`,
  ];
  sheet.box(boxAt(body.minX, y, width, HEADER - 2), { fill: INK.tint });
  const name = type.shorten(id, NAME, width / 2 - 70) + suffix;
  sheet.text(name, [body.minX + 4, y + 10.5], { ...NAME, colour: colourOf(device) });
  sheet.text(type.shorten(about.filter(Boolean).join(', '), SMALL, width / 2), [body.maxX - 4, y + 10], {
    ...SMALL,
    align: 'right',
  });
  flow.y += HEADER;
}

/** A long turn takes several steps. By the clock it does not stop between them, so no time is given there. */
function stepRows({ timeline, steps }: DrawnDevice): string[][] {
  const stops = new Set(timeline.map(({ t }) => t));
  const timeText = (t: number): string => (stops.has(t) ? fixed(t, 2) : '');
  return [
    ['0', panText(timeline[0].pan), 'before', '0.00'],
    ...steps.map(({ step, to, start, end }) => [String(step), panText(to), timeText(start), timeText(end)]),
  ];
}

/** A short list stays in one column. */
function rowsFor({ length }: string[][]): number {
  return Math.max(Math.min(length, 3), Math.ceil(length / STEP_COLUMNS));
}

/** Read down each column, then across. */
function stepBlock(flow: Flow, steps: string[][]): void {
  const { sheet, y, body } = flow;
  const rows = Math.min(rowsFor(steps), Math.max(1, Math.floor(flow.spaceLeft / LINE) - 1));
  const width = (flow.width - (STEP_COLUMNS - 1) * GAP) / STEP_COLUMNS;
  for (let column = 0; column * rows < steps.length; column++) {
    const left = body.minX + column * (width + GAP);
    sheet.box(boxAt(left, y + LINE - 0.6, width, 0.4), { fill: INK.rule });
    [STEP_HEADS, ...steps.slice(column * rows, (column + 1) * rows)].forEach((cells, row) => {
      const style = { ...SMALL, bold: row === 0, align: 'right' as const };
      const baseline = y + SMALL.size + row * LINE;
      cells.forEach((cell, index) => sheet.text(cell, [left + width * (0.16 + 0.28 * index), baseline], style));
    });
  }
  flow.y += (rows + 1) * LINE;
}
