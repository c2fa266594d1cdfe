export interface Column<Item> {
  heading: string;
  /** Numbers are set to the right. */
  isNumber?: true;
  cell: (item: Item) => string | number;
}

/** A line of headings, then a line for each item. */
export function table<Item>(items: readonly Item[], columns: readonly Column<Item>[]): string[] {
  const padded = columns.map(({ heading, isNumber, cell }) => {
    const cells = [heading, ...items.map((item) => String(cell(item)))];
    const width = Math.max(...cells.map(({ length }) => length));
    return cells.map((text) => (isNumber ? text.padStart(width) : text.padEnd(width)));
  });
  return padded[0].map((_, line) =>
    padded
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
}
