import { point2d, point3d, type DxfBlock, type DxfWriter } from '@tarikjabiri/dxf';

export const DOOR_LEAF_MM = 900;

/** Each symbol in millimetres, on layer 0, so that it takes the layer of its insert. */
const BLOCKS = {
  /** Hinged at the origin, shut along +x, drawn open along +y. */
  DOOR(block: DxfBlock): void {
    box(block, 20, DOOR_LEAF_MM / 2, 40, DOOR_LEAF_MM);
    block.addArc(point3d(0, 0), DOOR_LEAF_MM, 0, 90);
  },
  DESK(block: DxfBlock): void {
    box(block, 0, 0, 1600, 800);
    box(block, 0, 200, 550, 60);
    chair(block, 0, -700);
  },
  TABLE(block: DxfBlock): void {
    box(block, 0, 0, 2800, 1100);
    for (const x of [-950, 0, 950]) for (const y of [-850, 850]) chair(block, x, y);
  },
  CAFE_TABLE(block: DxfBlock): void {
    block.addCircle(point3d(0, 0), 400);
    for (const y of [-700, 700]) chair(block, 0, y);
  },
  SOFA(block: DxfBlock): void {
    box(block, 0, 0, 2000, 800);
    for (const x of [-425, 425]) box(block, x, -100, 850, 600);
  },
  CABINET(block: DxfBlock): void {
    for (const x of [-600, 0, 600]) box(block, x, 0, 600, 500);
  },
  TOILET(block: DxfBlock): void {
    box(block, 0, 260, 450, 180);
    block.addCircle(point3d(0, -30), 200);
  },
  BENCH(block: DxfBlock): void {
    box(block, 0, 0, 1800, 450);
  },
  PLINTH(block: DxfBlock): void {
    box(block, 0, 0, 800, 800);
    block.addCircle(point3d(0, 0), 250);
  },
};

export type BlockName = keyof typeof BLOCKS;

export function defineBlocks(dxf: DxfWriter): void {
  for (const [name, draw] of Object.entries(BLOCKS)) draw(dxf.addBlock(name));
}

function chair(block: DxfBlock, x: number, y: number): void {
  box(block, x, y, 450, 420);
  box(block, x, y + Math.sign(y) * 240, 450, 60);
}

function box(block: DxfBlock, x: number, y: number, width: number, depth: number): void {
  block.addRectangle(point2d(x - width / 2, y + depth / 2), point2d(x + width / 2, y - depth / 2));
}
