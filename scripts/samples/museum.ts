import { Sheet } from './sheet.ts';

/** A loop of galleries round a sculpture hall, with an apse at the far end. */
export function drawMuseum(): string {
  const sheet = new Sheet({ partition: 0.24, facade: 0.4 });
  sheet.wing([0, 0, 28, 20]);
  sheet.wing([9, -3, 19, 0]);
  drawFrontOfHouse(sheet);
  drawGalleries(sheet);
  drawSculptureHall(sheet);
  return sheet.finish();
}

function drawFrontOfHouse(sheet: Sheet): void {
  sheet.room('ENTRANCE HALL', [9, -3, 19, 5.5], 2.6);
  sheet.entrance(14, -3, 'south', 2);
  for (const x of [11, 17]) sheet.window(x, -3, 'south', 1.8);
  sheet.furnish('DESK', 17, 0, 90);
  sheet.furnish('SOFA', 9.7, -0.6, 90);

  sheet.room('SHOP', [0, 0, 9, 5.5], 3.4);
  sheet.door(9, 3.2, 'west', 2);
  for (const x of [2.5, 6.5]) {
    sheet.window(x, 0, 'south', 2);
    sheet.furnish('CABINET', x, 1.8);
  }

  sheet.room('CAFE', [19, 0, 28, 5.5], 3.6);
  sheet.door(19, 3.2, 'east', 2);
  for (const x of [21.5, 25.5]) sheet.window(x, 0, 'south', 2);
  for (const x of [21.5, 23.9, 26.3]) sheet.furnish('CAFE_TABLE', x, 1.7);
}

function drawGalleries(sheet: Sheet): void {
  const sides = [
    { x: 0, names: ['ANTIQUITY', 'OLD MASTERS'], facade: 0, faces: 'west' },
    { x: 19, names: ['MODERN', 'PRINTS'], facade: 28, faces: 'east' },
  ] as const;
  for (const { x, names, facade, faces } of sides) {
    sheet.room(names[0], [x, 5.5, x + 9, 14], 10.6);
    sheet.room(names[1], [x, 14, x + 9, 20], 17.8);
    sheet.opening(x + 4.5, 14, 'north', 1.8);
    sheet.furnish('BENCH', x + 4.5, 9.6);
    sheet.furnish('BENCH', x + 4.5, 16.8);
    for (const y of [7.8, 11.8, 17]) sheet.window(facade, y, faces, 1.4);
    for (const offset of [2, 4.5, 7]) sheet.furnish('PLINTH', x + offset, 6.6);
  }
  sheet.room('TREASURY', [9, 14, 19, 20]);
  for (const x of [9, 19]) sheet.opening(x, 17, 'east', 1.8);
  for (const x of [11.5, 14, 16.5]) sheet.furnish('CABINET', x, 14.5);
  sheet.apse('APSE', 14, 20, 3.4);
  sheet.furnish('PLINTH', 14, 22.2);
  sheet.entrance(26.5, 20, 'north');
}

function drawSculptureHall(sheet: Sheet): void {
  sheet.room('SCULPTURE HALL', [9, 5.5, 19, 14], 9.2);
  sheet.opening(14, 5.5, 'north', 2.4);
  for (const x of [9, 19]) sheet.opening(x, 8, 'east', 1.8);
  for (const x of [11.8, 16.2]) sheet.column(x, 11, 0.5);
  for (const x of [10.2, 14, 17.8]) sheet.furnish('PLINTH', x, 12.8);
}
