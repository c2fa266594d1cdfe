/** A corridor 2 m wide with a row of 3 × 4 m bays, 1 m apart, as GeoJSON. */
export function comb(bays: number, [x0, y0] = [0, 0]) {
  const teeth = Array.from({ length: bays }, (_, index) => 4 * (bays - index)).flatMap((x) => [
    [x, 2],
    [x, 6],
    [x - 3, 6],
    [x - 3, 2],
  ]);
  const ring = [[0, 0], [4 * bays + 1, 0], [4 * bays + 1, 2], ...teeth, [0, 2], [0, 0]];
  return polygon([ring.map(([x, y]) => [x0 + x, y0 + y])]);
}

/** A square hall with staggered columns, so that every corner sees far: slow to plan. */
export function hallOfColumns(perSide: number) {
  const square = (x, y, side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  const columns = Array.from({ length: perSide ** 2 }, (_, index) =>
    square(4 + 5 * (index % perSide) + Math.sin(index), 4 + 5 * Math.floor(index / perSide) + Math.cos(index), 1),
  );
  return polygon([square(0, 0, 5 * perSide + 5), ...columns]);
}

/** A DXF of one 10 × 6 m room, with two points on the layer CCTV. */
export function roomWithCameras() {
  const walls = ['0 0 10 0', '10 0 10 6', '10 6 0 6', '0 6 0 0'].map((line) => {
    const [x0, y0, x1, y1] = line.split(' ');
    return `0 LINE 8 WALL 10 ${x0} 20 ${y0} 11 ${x1} 21 ${y1}`;
  });
  const cameras = [3, 7].map((x) => `0 POINT 8 CCTV 10 ${x} 20 0`);
  const header = '0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC';
  return [header, '0 SECTION 2 ENTITIES', ...walls, ...cameras, '0 ENDSEC 0 EOF '].join(' ').replaceAll(' ', '\n');
}

const polygon = (coordinates: number[][][]) => JSON.stringify({ type: 'Polygon', coordinates });
