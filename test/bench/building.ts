import { Sheet } from '../../scripts/samples/sheet.ts';

const ROOMS_A_SIDE = 10;

/** A furnished DXF: wings of 20 rooms off a spine. A second spine joins the far ends of each pair into a loop. */
export function drawBuilding(rooms) {
  const wings = rooms / (2 * ROOMS_A_SIDE);
  const [length, depth] = [4 * ROOMS_A_SIDE, 12];
  const sheet = new Sheet({ partition: 0.12, facade: 0.3 });
  sheet.wing([-2, 0, length + 2, wings * depth]);
  sheet.room('SPINE', [-2, 0, 0, wings * depth]);
  sheet.entrance(-1, 0, 'south');
  for (let wing = 0; wing < wings; wing++) {
    const y = wing * depth;
    sheet.room('CORRIDOR', [0, y + 5, length, y + 7]);
    sheet.opening(0, y + 6, 'east', 1.6);
    sheet.opening(length, y + 6, 'east', 1.6);
    if (wing % 2 === 0) sheet.room('LINK', [length, y, length + 2, Math.min(wings, wing + 2) * depth]);
    for (let room = 0; room < ROOMS_A_SIDE; room++) {
      const x = 4 * room;
      sheet.room(`${wing}.${2 * room}`, [x, y, x + 4, y + 5]);
      sheet.room(`${wing}.${2 * room + 1}`, [x, y + 7, x + 4, y + depth]);
      sheet.door(x + 0.8 + ((room + wing) % 3), y + 5, 'south');
      sheet.door(x + 3.2 - (room % 3), y + 7, 'north');
      sheet.furnish('DESK', x + 2, y + 1.7);
      sheet.furnish('DESK', x + 2, y + 10.3, 180);
    }
  }
  return sheet.finish();
}
