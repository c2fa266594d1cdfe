import type { Box, Point } from '../../../geometry/point.ts';
import type { InstalledDevice } from '../../installation/installation.ts';
import { sizeOf } from '../../../geometry/boxes.ts';
import { brief } from '../../installation/figures.ts';
import { INK, type Sheet } from '../page/sheet.ts';
import { roundBelow } from '../../encode/round.ts';

const PAN_STEPS = [1, 2, 5, 10, 15, 30, 45, 90, 180];
const AXIS = { size: 6.5, colour: INK.grey };

/** Pan against time. Every plot has the same time axis, so that cards can be compared. */
export function drawPlot(sheet: Sheet, box: Box, { timeline, pan }: InstalledDevice, duration: number): void {
  const frame = { minX: box.minX + 38, minY: box.minY + 3, maxX: box.maxX - 8, maxY: box.maxY - 10 };
  const [width, height] = sizeOf(frame);
  const panStep = PAN_STEPS.find((step) => pan.span <= 3 * step) ?? 360 * Math.ceil(pan.span / 1080);
  const low = Math.floor(pan.least / panStep + 1e-9);
  const high = Math.max(low + 1, Math.ceil(pan.greatest / panStep - 1e-9));
  const seconds = Math.max(duration, 0.1);
  const place = (t: number, degrees: number): Point => [
    frame.minX + (width * t) / seconds,
    frame.maxY - (height * (degrees / panStep - low)) / (high - low),
  ];
  const grid: Point[][] = [];
  for (let line = low; line <= high; line++) {
    const [start, end] = [place(0, line * panStep), place(seconds, line * panStep)];
    const words = `${line === high ? 'pan ' : ''}${line > 0 ? '+' : ''}${line * panStep}°`;
    grid.push([start, end]);
    sheet.text(words, [start[0] - 3, start[1] + 2.2], { ...AXIS, align: 'right' });
  }
  const timeStep = roundBelow(seconds / 4);
  for (let line = 0; line * timeStep <= seconds; line++) {
    const foot = place(line * timeStep, low * panStep);
    grid.push([foot, [foot[0], frame.minY]]);
    sheet.text(`${brief(line * timeStep)} s`, [foot[0], foot[1] + 9], { ...AXIS, align: 'centre' });
  }
  sheet.lines(grid, { stroke: INK.rule, width: 0.3 });
  const legs = timeline.map((from, index) => {
    const to = timeline[index + 1] ?? { ...from, t: Math.max(from.t, seconds) };
    return { on: from.on, line: [place(from.t, from.pan), place(to.t, to.pan)] };
  });
  const linesOf = (lit: boolean): Point[][] => legs.filter(({ on }) => on === lit).map(({ line }) => line);
  sheet.lines(linesOf(false), { stroke: INK.grey, width: 0.8, dash: [1, 2.5] });
  sheet.lines(linesOf(true), { stroke: INK.sweep, width: 1.4 });
}
