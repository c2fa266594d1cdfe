import { Sheet } from './sheet.ts';

/** Fourteen rooms off one corridor, with an open-plan wing on columns. */
export function drawOffice(): string {
  const sheet = new Sheet({ partition: 0.12, facade: 0.3 });
  sheet.wing([0, 0, 30, 13.5]);
  sheet.wing([18, -4, 30, 0]);
  sheet.room('CORRIDOR', [0, 5.5, 30, 7.5], 6.4);
  sheet.entrance(0, 6.5, 'west');
  sheet.window(30, 6.5, 'east', 1.2);
  drawOffices(sheet);
  drawSharedRooms(sheet);
  drawServiceRooms(sheet);
  drawOpenPlan(sheet);
  return sheet.finish();
}

function drawOffices(sheet: Sheet): void {
  for (const [index, x] of [0, 3.6].entries()) {
    sheet.room(`OFFICE ${index + 1}`, [x, 0, x + 3.6, 5.5], 3.3);
    sheet.door(x + 2.8, 5.5, 'south');
    sheet.window(x + 1.8, 0, 'south', 1.8);
    sheet.furnish('DESK', x + 1.5, 1.7);
    sheet.furnish('CABINET', x + 0.35, 4.4, 90);
  }
  for (const [index, x] of [5, 8.5].entries()) {
    sheet.room(`OFFICE ${index + 3}`, [x, 7.5, x + 3.5, 13.5], 10);
    sheet.door(x + 0.8, 7.5, 'north');
    sheet.window(x + 1.75, 13.5, 'north', 1.8);
    sheet.furnish('DESK', x + 2, 11.8, 180);
    sheet.furnish('CABINET', x + 3.15, 8.6, 90);
  }
  sheet.room('DIRECTOR', [0, 7.5, 5, 13.5], 10);
  sheet.door(4.1, 7.5, 'north');
  sheet.window(2.5, 13.5, 'north', 2.4);
  sheet.window(0, 10.5, 'west', 2.4);
  sheet.furnish('DESK', 2.5, 11.7, 180);
  sheet.furnish('SOFA', 1.5, 8.1, 180);
}

function drawSharedRooms(sheet: Sheet): void {
  sheet.room('MEETING', [7.2, 0, 12, 5.5], 4.1);
  sheet.door(11.2, 5.5, 'south');
  sheet.window(9.6, 0, 'south', 3);
  sheet.furnish('TABLE', 9.6, 2.2);

  sheet.room('RECEPTION', [12, 0, 18, 5.5], 2);
  sheet.entrance(15, 0, 'south', 2);
  sheet.opening(14.2, 5.5, 'north', 2.4);
  sheet.furnish('DESK', 16.7, 3.6, 180);
  sheet.furnish('SOFA', 12.6, 2.2, 90);

  sheet.room('KITCHEN', [19.4, 7.5, 23.6, 13.5], 9);
  sheet.opening(21.5, 7.5, 'north', 1.4);
  sheet.window(21.5, 13.5, 'north', 2.4);
  for (const y of [10.6, 12.4]) sheet.furnish('CABINET', 19.75, y, 90);
  sheet.furnish('CAFE_TABLE', 22.2, 11.4);

  sheet.room('BOARDROOM', [23.6, 7.5, 30, 13.5], 8.9);
  sheet.door(24.5, 7.5, 'north');
  sheet.window(26.8, 13.5, 'north', 3.6);
  sheet.window(30, 10.5, 'east', 3);
  for (const x of [25.5, 28.3]) sheet.furnish('TABLE', x, 11.2);
}

function drawServiceRooms(sheet: Sheet): void {
  for (const x of [12, 14.4]) {
    sheet.room('WC', [x, 7.5, x + 2.4, 13.5], 10);
    sheet.door(x + 1.2, 7.5, 'north');
    sheet.window(x + 1.2, 13.5, 'north', 0.8);
    for (const offset of [0.7, 1.7]) sheet.furnish('TOILET', x + offset, 13.05);
  }
  sheet.room('STORE', [16.8, 7.5, 19.4, 10.5], 9.3);
  sheet.door(17.6, 7.5, 'north');
  sheet.room('SERVER', [16.8, 10.5, 19.4, 13.5]);
  sheet.door(18.6, 10.5, 'north');
  sheet.furnish('CABINET', 18.1, 13.1);
}

function drawOpenPlan(sheet: Sheet): void {
  sheet.room('OPEN PLAN', [18, -4, 30, 5.5], 0.65);
  sheet.door(20, 5.5, 'south', 2);
  for (const x of [21, 27]) sheet.column(x, 0.75, 0.4);
  for (const x of [20.4, 24, 27.6]) sheet.window(x, -4, 'south', 2.4);
  for (const y of [-1.6, 3]) {
    sheet.window(30, y, 'east', 2.4);
    for (const x of [22.6, 24.2, 26.8, 28.4]) {
      sheet.furnish('DESK', x, y - 0.4);
      sheet.furnish('DESK', x, y + 0.4, 180);
    }
  }
}
