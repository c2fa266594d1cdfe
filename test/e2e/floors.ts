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

const polygon = (coordinates: number[][][]) => JSON.stringify({ type: 'Polygon', coordinates });
