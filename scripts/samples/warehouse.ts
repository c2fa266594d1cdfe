import { Sheet } from './sheet.ts';

/** A hall too large to fill with still cameras, with racking at one end and a row of offices along its south wall. */
export function drawWarehouse(): string {
  const sheet = new Sheet({ partition: 0.15, facade: 0.3 });
  sheet.wing([0, 0, 76, 44]);
  sheet.wing([0, -5.5, 25, 0]);
  drawHall(sheet);
  drawOffices(sheet);
  return sheet.finish();
}

function drawHall(sheet: Sheet): void {
  sheet.room('WAREHOUSE', [0, 0, 76, 44], 20);
  for (const y of [28, 33, 38]) sheet.rack([4, y, 22, y + 1.1]);
  for (const x of [38, 48, 58, 68]) {
    sheet.entrance(x, 0, 'south', 2);
    sheet.furnish('BENCH', x + 3.5, 1.2);
  }
  sheet.entrance(50, 44, 'north');
}

function drawOffices(sheet: Sheet): void {
  sheet.room('RECEPTION', [0, -5.5, 6, 0], -1.8);
  sheet.entrance(4.4, -5.5, 'south');
  sheet.door(4.8, 0, 'south');
  sheet.furnish('DESK', 1.7, -3.6);

  sheet.room('OFFICE', [6, -5.5, 13, 0], -1.8);
  sheet.door(11.8, 0, 'south');
  sheet.window(9.5, -5.5, 'south', 3);
  for (const x of [8, 10.8]) sheet.furnish('DESK', x, -3.6);

  sheet.room('WC', [13, -5.5, 16.5, 0]);
  sheet.door(14.2, 0, 'south');
  for (const x of [14, 15.5]) sheet.furnish('TOILET', x, -5.05, 180);

  sheet.room('DISPATCH', [16.5, -5.5, 25, 0], -1.8);
  sheet.door(23.6, 0, 'south');
  sheet.window(20.75, -5.5, 'south', 3.6);
  sheet.furnish('TABLE', 20, -3.7);
}
