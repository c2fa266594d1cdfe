import { Colors, DxfWriter, LWPolylineFlags, point3d, Units, type vec3_t } from '@tarikjabiri/dxf';
import { degreesToward, pointAt, RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { DEVICE_KINDS } from '../../schedule/schedule.ts';
import type { InstalledSite, Zone } from '../installation/installed-site.ts';
import { baselineOf, SYMBOL_RADIUS, TAG_SIZE, type Figure, type Mark } from './figure.ts';
import { DOOR_LOOKS, type DoorLook } from './legend.ts';
import { symbolShape } from './symbol-shapes.ts';

/** So that nothing clashes with the layers, blocks and styles of the drawing that takes the overlay. */
const PREFIX = 'SEARCHLIGHT-';
/** AutoCAD's colour numbers, chosen to read on black and on white. */
const LAYERS = {
  FLOOR: 8,
  CELLS: 151,
  FIELDS: 91,
  SECTORS: 150,
  ZERO: 94,
  BEAMS: 30,
  DEVICES: Colors.Red,
  TAGS: Colors.Red,
  'DOORS-SHUT': 42,
  'DOORS-OPEN': 94,
  'DOORS-SECURED': 8,
  'LEFT-OUT': 12,
  PRIVATE: 200,
  'WAYS-IN': 40,
};
const BLOCKS: Record<Mark['device']['kind'], string> = {
  sweep: 'SWEEPER',
  fixed: 'FIXED-BEAM',
  view: 'VIEW',
  contact: 'CONTACT',
};
const DOOR_LAYERS: Record<DoorLook, Layer> = { secured: 'DOORS-SECURED', shut: 'DOORS-SHUT', open: 'DOORS-OPEN' };
const ZONE_LAYERS: Record<Zone['rule'], Layer> = { 'left out': 'LEFT-OUT', private: 'PRIVATE', 'way in': 'WAYS-IN' };
const UNITS = new Map([
  [0.001, Units.Millimeters],
  [0.01, Units.Centimeters],
  [0.1, Units.Decimeters],
  [1, Units.Meters],
  [0.0254, Units.Inches],
  [0.3048, Units.Feet],
  [0.9144, Units.Yards],
]);
/** CAD gives the height of text as that of its capitals. */
const CAPITAL_HEIGHT = 0.72;
const NON_JOINER = '\u200C';

type Layer = keyof typeof LAYERS;

/** To lay over the source drawing at 0,0 and scale 1. */
export function overlayDxf(figure: Figure, { doors, zones }: InstalledSite, metresPerUnit: number): string {
  const overlay = new Overlay(figure, metresPerUnit);
  for (const ring of figure.floor.flat()) overlay.outline('FLOOR', ring);
  for (const { rule, outline } of zones) for (const ring of outline) overlay.outline(ZONE_LAYERS[rule], ring);
  for (const { state, span } of doors) overlay.line(DOOR_LAYERS[DOOR_LOOKS[state]], span);
  for (const { device } of figure.marks) {
    for (const ring of device.outlines) overlay.outline(device.kind === 'view' ? 'FIELDS' : 'CELLS', ring);
  }
  for (const mark of figure.marks) overlay.device(mark);
  return `${overlay.dxf.stringify()}\n`;
}

class Overlay {
  readonly dxf = new DxfWriter();
  private readonly figure: Figure;
  private readonly metresPerUnit: number;
  private readonly unitsPerPoint: number;

  constructor(figure: Figure, metresPerUnit: number) {
    this.figure = figure;
    this.metresPerUnit = metresPerUnit;
    this.unitsPerPoint = 1 / (figure.pointsPerMetre * metresPerUnit);
    const { dxf } = this;
    dxf.setUnits(UNITS.get(metresPerUnit) ?? Units.Unitless);
    for (const [name, colour] of Object.entries(LAYERS)) dxf.addLayer(PREFIX + name, colour, 'Continuous');
    dxf.tables.addStyle(`${PREFIX}TAGS`).fontFileName = 'arial.ttf';
    this.defineBlocks();
  }

  outline(layer: Layer, ring: Ring, bulges: number[] = []): void {
    const vertices = ring.map((corner, index) => ({ point: this.drawn(corner), bulge: bulges[index] }));
    this.dxf.addLWPolyline(vertices, { layerName: PREFIX + layer, flags: LWPolylineFlags.Closed });
  }

  device({ device, tag, sector, zero }: Mark): void {
    const { at, idle, kind, zeroAngle, timeline, beam, span } = device;
    const { toFloor } = this.figure;
    if (sector) {
      const { from, to, radius } = sector;
      // Two arcs, because one cannot bulge to a full circle.
      const bulge = Math.tan(((to - from) / 8) * RADIANS_PER_DEGREE);
      const rim = [from, (from + to) / 2, to].map((angle) => pointAt(at, angle, radius));
      this.outline('SECTORS', [at, ...rim], [0, bulge, bulge, 0]);
    }
    if (zero) this.line('ZERO', zero);
    if (beam) this.line('BEAMS', beam);
    const block = idle ? 'UNUSED' : BLOCKS[kind];
    const aim = kind === 'sweep' ? zeroAngle : timeline[0].angle;
    const rotationAngle = (((span ? degreesToward(...span) : aim) % 360) + 360) % 360;
    this.dxf.addInsert(PREFIX + block, this.drawn(at), { layerName: `${PREFIX}DEVICES`, rotationAngle });
    if (tag.leader) this.line('TAGS', [at, toFloor(tag.leader[1])]);
    const height = TAG_SIZE * CAPITAL_HEIGHT * this.unitsPerPoint;
    const start = this.drawn(toFloor(baselineOf(tag.box)));
    this.dxf.addText(start, height, literal(tag.text), { layerName: `${PREFIX}TAGS` }).textStyle = `${PREFIX}TAGS`;
  }

  line(layer: Layer, [from, to]: Segment): void {
    this.dxf.addLine(this.drawn(from), this.drawn(to), { layerName: PREFIX + layer });
  }

  /** Each points along +x, and is on layer 0, so that it takes the layer of its insert. */
  private defineBlocks(): void {
    const radius = SYMBOL_RADIUS * this.unitsPerPoint;
    const block = (name: string): ReturnType<DxfWriter['addBlock']> => this.dxf.addBlock(PREFIX + name);
    const sweeper = block('SWEEPER');
    sweeper.addCircle(point3d(0, 0), radius);
    sweeper.addLine(point3d(0, 0), point3d(radius, 0));
    for (const kind of DEVICE_KINDS) {
      const vertices = symbolShape(kind, [0, 0], radius)?.map((corner) => ({ point: point3d(...corner) }));
      if (vertices) block(BLOCKS[kind]).addLWPolyline(vertices, { flags: LWPolylineFlags.Closed });
    }
    block('UNUSED').addCircle(point3d(0, 0), radius / 2);
  }

  private drawn([x, y]: Point): vec3_t {
    return point3d(x / this.metresPerUnit, y / this.metresPerUnit);
  }
}

/**
 * CAD programs act on `%%d`, `\P`, `\U+0041` and `^J`. They agree on how to escape a caret, but not the rest, so a
 * character of no width breaks those codes up.
 */
function literal(text: string): string {
  return text.replaceAll('^', '^ ').replace(/%(?=[%<])|\\/g, `$&${NON_JOINER}`);
}
