import { tableOf } from '../tables/tables.ts';
import { bearingText, brief, fixed, panText } from './page/figures.ts';
import { SMALL, type Flow } from './page/flow.ts';
import type { DrawnDevice, PlanScene } from './drawing/scene.ts';
import { table, type Column } from './page/table.ts';

const FIGURES = ['x (m)', 'y (m)', 'Height (m)', 'Zero bearing', 'Sense', 'Pan from', 'Pan to', 'Throw (m)'];

/** The device schedule and the bill of materials. */
export function tablePages(flow: Flow, scene: PlanScene, sheetNames: ReadonlyMap<DrawnDevice, string>): void {
  flow.newPage();
  flow.section('Device schedule');
  flow.paragraph(
    "Positions are the drawing's coordinates, in metres. The zero bearing is where pan 0 points, clockwise from north, " +
      'which is +y of the drawing and may not be compass north. Pan rises clockwise (cw) or counter-clockwise (ccw), ' +
      'seen from above. The throw is the farthest that a device must detect.',
    SMALL,
  );
  const isTiled = sheetNames.size > 0;
  const columns: Column[] = [
    { title: 'Device' },
    ...(isTiled ? [{ title: 'Sheet' }] : []),
    { title: 'Place' },
    ...FIGURES.map((title): Column => ({ title, align: 'right' })),
  ];
  const rows = scene.devices.map((device) => [
    device.id,
    ...(isTiled ? [sheetNames.get(device) ?? ''] : []),
    device.place,
    ...device.at.map((metres) => fixed(metres, 2)),
    brief(device.height),
    ...aimOf(device),
  ]);
  table(flow, columns, rows);

  flow.section('Bill of materials');
  const bill = tableOf('materials', scene.installation);
  table(
    flow,
    bill.columns.map(({ heading, decimals }) => ({
      title: heading,
      align: decimals === undefined ? undefined : 'right',
    })),
    bill.rows.map((row) =>
      row.map((cell, column) =>
        typeof cell === 'number' ? fixed(cell, bill.columns[column].decimals ?? 0) : (cell ?? ''),
      ),
    ),
  );
  const unpriced = scene.installation.totalPrice === null ? 'A blank price was not given. ' : '';
  flow.paragraph(`${unpriced}The controller, cabling and power are not listed.`, SMALL);
}

function aimOf({ idle, kind, zeroBearing, sense, pan, longestThrow }: DrawnDevice): string[] {
  if (idle) return ['unused'];
  const [from, to] = [panText(pan.least), kind === 'fixed' ? 'fixed' : panText(pan.greatest)];
  return [bearingText(zeroBearing), sense === 'clockwise' ? 'cw' : 'ccw', from, to, fixed(longestThrow, 1)];
}
