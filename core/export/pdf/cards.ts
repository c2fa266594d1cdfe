import { boxAt } from '../../geometry/boxes.ts';
import { drawCloseUp, drawMount } from './drawing/close-up.ts';
import { bearingText, brief, fixed, panText } from './page/figures.ts';
import { LEADING, SMALL, type Flow } from './page/flow.ts';
import { drawPlot } from './drawing/plot.ts';
import type { DrawnDevice, PlanScene } from './drawing/scene.ts';
import { INK, type Sheet } from './page/sheet.ts';
import { colourOf } from './drawing/symbols.ts';

/** Points. */
const HEADER = 16;
const CLOSE_UP_WIDTH = 176;
const CLOSE_UP_HEIGHT = 118;
const MOUNT_WIDTH = 72;
const PLOT_HEIGHT = 60;
const TERM_WIDTH = 44;
const GAP = 10;
const LINE = SMALL.size * LEADING;
/** The full text of a longer name is in the device schedule. */
const MOST_FACT_LINES = 4;
const STEP_COLUMNS = 3;
const STEP_HEADS = ['Step', 'Pan to', 'Start (s)', 'Arrive (s)'];
/** A list of up to this many rows stays on one page with its card. */
const ROWS_KEPT = 8;
const NAME = { size: 10, bold: true };

export interface CardContext {
  scene: PlanScene;
  duration: number;
  /** The name of each device's sheet, where the plan has several. */
  sheetNames: ReadonlyMap<DrawnDevice, string>;
  /** Filled in with the page of each card. */
  cards: Map<DrawnDevice, Sheet>;
}

export function cardPages(flow: Flow, context: CardContext): void {
  flow.newPage();
  flow.section('Device cards');
  flow.paragraph(
    'The close-up shades what the device sweeps nearby. Its dashed line runs to the landmark for pan 0, and its arrow shows ' +
      'the way that pan rises. In the plot the beam is needed along the solid line, and may be dark along the dotted ' +
      'one. Run by steps, every beam stays on, and a device holds still through the steps that its card leaves out. ' +
      'Run by the clock, each turn starts and arrives at the times given.',
    SMALL,
  );
  for (const device of context.scene.devices) card(flow, device, context);
}

function card(flow: Flow, device: DrawnDevice, context: CardContext): void {
  const sweeps = device.kind === 'sweep' && !device.idle;
  const textWidth = flow.width - CLOSE_UP_WIDTH - GAP;
  const facts = factsOf(device, sweeps).map(([term, words]) => {
    const width = textWidth - TERM_WIDTH;
    return { term, lines: flow.type.wrap(flow.type.shorten(words, SMALL, MOST_FACT_LINES * width), SMALL, width) };
  });
  const factsHeight = facts.reduce((sum, { lines }) => sum + lines.length * LINE, 0);
  const height = Math.max(CLOSE_UP_HEIGHT, factsHeight + PLOT_HEIGHT + 3);
  const steps = sweeps ? stepRows(device) : [];
  const stepLines = sweeps ? 1 + Math.min(ROWS_KEPT, rowsFor(steps)) : 0;
  flow.reserve(HEADER + height + 4 + stepLines * LINE);
  context.cards.set(device, flow.sheet);
  header(flow, device, context, '');

  const { sheet, y: top, body } = flow;
  const left = body.minX + CLOSE_UP_WIDTH + GAP;
  drawCloseUp(sheet, boxAt(body.minX, top, CLOSE_UP_WIDTH, height), context.scene, device);
  let y = top;
  for (const { term, lines } of facts) {
    sheet.text(term, [left, y + SMALL.size], { ...SMALL, bold: true });
    lines.forEach((line, row) => sheet.text(line, [left + TERM_WIDTH, y + SMALL.size + row * LINE], SMALL));
    y += lines.length * LINE;
  }
  const below = boxAt(left, y + 3, textWidth, top + height - y - 3);
  drawMount(sheet, { ...below, maxX: left + MOUNT_WIDTH }, context.scene, device);
  if (sweeps) drawPlot(sheet, { ...below, minX: left + MOUNT_WIDTH + 4 }, device, context.duration);
  flow.y = top + height + 3;
  while (steps.length > 0) {
    const room = Math.max(1, Math.floor(flow.spaceLeft / LINE) - 1);
    stepBlock(flow, steps.splice(0, room * STEP_COLUMNS));
    if (steps.length === 0) break;
    flow.newPage();
    header(flow, device, context, ', continued');
  }
  flow.y += 7;
}

function header(flow: Flow, device: DrawnDevice, { sheetNames }: CardContext, suffix: string): void {
  const { sheet, y, body, type, width } = flow;
  const kind = device.idle ? 'Unused' : device.kind === 'sweep' ? 'Sweeper' : 'Fixed beam';
  const where = sheetNames.has(device) ? `, on plan sheet ${sheetNames.get(device)}` : '';
  sheet.box(boxAt(body.minX, y, width, HEADER - 2), { fill: INK.tint });
  const name = type.shorten(device.id, NAME, width - 200) + suffix;
  sheet.text(name, [body.minX + 4, y + 10.5], { ...NAME, colour: colourOf(device) });
  sheet.text(kind + where, [body.maxX - 4, y + 10], { ...SMALL, align: 'right' });
  flow.y += HEADER;
}

function factsOf(device: DrawnDevice, sweeps: boolean): [term: string, words: string][] {
  const { place, at, height, landmark, zeroBearing, sense, pan, longestThrow } = device;
  const position = `x ${fixed(at[0], 2)} m, y ${fixed(at[1], 2)} m, ${brief(height)} m above the floor`;
  const mounting: [string, string][] = [
    ['Place', place],
    ['Position', position],
  ];
  if (device.idle) return [...mounting, ['Use', 'The plan does not need this device.']];
  const reach = `Must detect out to ${fixed(longestThrow, 1)} m.`;
  const aim = `${landmark.words}. Bearing ${bearingText(zeroBearing)}.`;
  if (sweeps) {
    const span = `${panText(pan.least)} to ${panText(pan.greatest)}, rising ${sense} seen from above.`;
    return [...mounting, ['Zero at', aim], ['Pan', `${span} ${reach}`]];
  }
  const held = device.timeline[0].pan;
  const aiming: [string, string][] =
    Math.abs(held) < 0.005
      ? [['Aim at', aim]]
      : [
          ['Zero at', aim],
          ['Aim at', `Pan ${panText(held)}, rising ${sense} seen from above.`],
        ];
  return [...mounting, ...aiming, ['Beam', `Does not move, and stays on. ${reach}`]];
}

function stepRows({ timeline, steps }: DrawnDevice): string[][] {
  return [
    ['0', panText(timeline[0].pan), 'before', '0.00'],
    ...steps.map(({ step, to, start, end }) => [String(step), panText(to), fixed(start, 2), fixed(end, 2)]),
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
