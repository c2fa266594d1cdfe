import {
  Colors,
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  TextHorizontalAlignment,
  Units,
  pattern,
  point3d,
  vertex,
} from '@tarikjabiri/dxf';
import { difference, FillRule } from 'clipper2-ts';
import { defineBlocks, DOOR_LEAF_MM, type BlockName } from './blocks.ts';

const LAYER_COLOURS = {
  'A-WALL': Colors.White,
  'A-COLS': Colors.White,
  'A-DOOR': Colors.Green,
  'A-GLAZ': Colors.Cyan,
  'A-FURN': Colors.Magenta,
  'A-ANNO-TEXT': Colors.Yellow,
};
const LABEL_HEIGHT_MM = 240;
const DOOR_LEAF = DOOR_LEAF_MM / 1000;
const RACK_BAY = 3;
const DEGREES = { east: 0, north: 90, west: 180, south: 270 };

type Side = keyof typeof DEGREES;
type Rectangle = [x0: number, y0: number, x1: number, y1: number];
type Vertex = { x: number; y: number };

/** A gap in a wall. Its frame has `along` in the wall's direction and `across` toward `side`, from the grid line. */
interface Gap {
  at(along: number, across: number): Vertex;
  /** The two faces of the wall, as values of `across`. */
  faces: [back: number, front: number];
}

/**
 * A plan laid out in metres on grid lines, and written in millimetres. The walls are what is left of the wings
 * once rooms and openings are cut out, so their double lines always join cleanly.
 */
export class Sheet {
  private readonly dxf = new DxfWriter();
  private readonly wings: Vertex[][] = [];
  private readonly voids: Vertex[][] = [];
  /** How far a room's face lies inside a grid line, and the facade outside it. */
  private readonly inset: number;
  private readonly outset: number;

  constructor(thickness: { partition: number; facade: number }) {
    this.inset = thickness.partition / 2;
    this.outset = thickness.facade - this.inset;
    this.dxf.setUnits(Units.Millimeters);
    for (const [name, colour] of Object.entries(LAYER_COLOURS)) this.dxf.addLayer(name, colour, 'Continuous');
    defineBlocks(this.dxf);
  }

  wing(bounds: Rectangle): void {
    this.wings.push(corners(bounds, this.outset));
  }

  room(name: string, bounds: Rectangle, labelY = (bounds[1] + bounds[3]) / 2): void {
    this.voids.push(corners(bounds, -this.inset));
    this.label(name, (bounds[0] + bounds[2]) / 2, labelY);
  }

  /** A doorway with no door, in a partition that faces `side`. */
  opening(x: number, y: number, side: Side, width: number): void {
    this.cut(x, y, side, width, this.inset);
  }

  /** A door that swings toward `side`. */
  door(x: number, y: number, side: Side, leaves = 1): void {
    this.hang(this.cut(x, y, side, leaves * DOOR_LEAF, this.inset), side, leaves);
  }

  /** A door in the facade that faces `side`, swinging outward. */
  entrance(x: number, y: number, side: Side, leaves = 1): void {
    this.hang(this.cut(x, y, side, leaves * DOOR_LEAF, this.outset), side, leaves);
  }

  window(x: number, y: number, side: Side, width: number): void {
    const { at, faces } = this.cut(x, y, side, width, this.outset);
    const middle = (faces[0] + faces[1]) / 2;
    for (const across of [...faces, middle - 0.02, middle + 0.02]) {
      const [from, to] = [at(-width / 2, across), at(width / 2, across)];
      this.dxf.addLine(point3d(from.x, from.y), point3d(to.x, to.y), { layerName: 'A-GLAZ' });
    }
  }

  /** A half-round room off a north facade. */
  apse(name: string, x: number, y: number, radius: number): void {
    const { at } = this.cut(x, y, 'north', 2 * radius, this.outset);
    const outer = radius + this.inset + this.outset;
    const vertices = [
      { point: at(outer, this.outset), bulge: 1 },
      { point: at(-outer, this.outset) },
      { point: at(-radius, this.outset), bulge: -1 },
      { point: at(radius, this.outset) },
    ];
    this.dxf.addLWPolyline(vertices, { layerName: 'A-WALL', flags: LWPolylineFlags.Closed });
    this.label(name, x, y + radius / 4);
  }

  column(x: number, y: number, width: number): void {
    this.outline(corners([x, y, x, y], width / 2), 'A-COLS');
  }

  /** Loaded racking stops sight and intruders, so it is drawn as a solid, with its bays. */
  rack(bounds: Rectangle): void {
    const [x0, y0, x1, y1] = bounds;
    const [edge, paths] = [new HatchPolylineBoundary(), new HatchBoundaryPaths()];
    for (const { x, y } of corners(bounds, 0)) edge.add(vertex(x, y));
    paths.addPolylineBoundary(edge);
    this.dxf.addHatch(paths, pattern({ name: HatchPredefinedPatterns.SOLID }), { layerName: 'A-COLS' });
    this.outline(corners(bounds, 0), 'A-COLS');
    for (let x = x0 + RACK_BAY; x < x1; x += RACK_BAY) {
      const [from, to] = [millimetres(x, y0), millimetres(x, y1)];
      this.dxf.addLine(point3d(from.x, from.y), point3d(to.x, to.y), { layerName: 'A-FURN' });
    }
  }

  furnish(block: Exclude<BlockName, 'DOOR'>, x: number, y: number, rotationAngle = 0): void {
    this.dxf.addInsert(block, { ...millimetres(x, y), z: 0 }, { layerName: 'A-FURN', rotationAngle });
  }

  /** Draws the walls and returns the DXF text. */
  finish(): string {
    for (const wall of difference(this.wings, this.voids, FillRule.NonZero)) this.outline(wall, 'A-WALL');
    return this.dxf.stringify();
  }

  private cut(x: number, y: number, side: Side, width: number, front: number): Gap {
    const radians = (DEGREES[side] * Math.PI) / 180;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    const at: Gap['at'] = (along, across) =>
      millimetres(x + along * sin + across * cos, y - along * cos + across * sin);
    const [half, back] = [width / 2, -this.inset];
    this.voids.push([at(-half, back), at(half, back), at(half, front), at(-half, front)]);
    return { at, faces: [back, front] };
  }

  private hang({ at, faces }: Gap, side: Side, leaves: number): void {
    for (const hand of [1, -1].slice(0, leaves)) {
      const hinge = at((-hand * leaves * DOOR_LEAF) / 2, faces[1]);
      this.dxf.addInsert('DOOR', point3d(hinge.x, hinge.y), {
        layerName: 'A-DOOR',
        rotationAngle: (DEGREES[side] + 270) % 360,
        scaleFactor: { x: hand, y: 1, z: 1 },
      });
    }
  }

  private label(text: string, x: number, y: number): void {
    const at = { ...millimetres(x, y), z: 0 };
    this.dxf.addText(at, LABEL_HEIGHT_MM, text, {
      layerName: 'A-ANNO-TEXT',
      horizontalAlignment: TextHorizontalAlignment.Center,
      secondAlignmentPoint: at,
    });
  }

  private outline(points: Vertex[], layerName: string): void {
    const vertices = points.map((point) => ({ point }));
    this.dxf.addLWPolyline(vertices, { layerName, flags: LWPolylineFlags.Closed });
  }
}

function corners([x0, y0, x1, y1]: Rectangle, grow: number): Vertex[] {
  const [left, bottom, right, top] = [x0 - grow, y0 - grow, x1 + grow, y1 + grow];
  return [millimetres(left, bottom), millimetres(right, bottom), millimetres(right, top), millimetres(left, top)];
}

function millimetres(x: number, y: number): Vertex {
  return { x: Math.round(x * 1000), y: Math.round(y * 1000) };
}
