import { boundingBox, distance, type Box, type Point } from '../../../geometry/point.ts';
import { contains, type Polygon } from '../../../geometry/ring.ts';
import { boxAround, centreOf, cornersOf, grown, holds, overlap, sizeOf } from '../../../geometry/boxes.ts';
import { degreesToward } from '../../../geometry/angle.ts';
import { middleOf } from '../../../geometry/segments.ts';
import { labelsOf } from '../../../schedule/mounting/room-parts.ts';
import { ruledName } from '../../figure/legend.ts';
import { LabelSpace, type Placed } from '../../figure/labels.ts';
import type { DrawnDevice, PlanScene } from './scene.ts';
import { INK, type Lettering, type Sheet } from '../page/sheet.ts';
import { colourOf, SYMBOL_SIZE } from './symbols.ts';
import type { Typesetter } from '../page/typesetter.ts';
import type { Viewport } from './viewport.ts';

export interface Label extends Placed {
  lines: string[];
  style: Lettering;
  device?: DrawnDevice;
}

const TAG = { size: 7, bold: true };
const DOUBT = { size: 6.5, colour: INK.doubt };
const DOOR = { size: 5.5, colour: INK.shutDoor };
const ROOM = { size: 6.5, colour: INK.grey };
const LINE = 1.2;
/** Points. */
const WIDEST_TAG = 90;
const ROOM_NAME_WIDTHS = [90, 50, 32];
const ROOM_SAMPLES = 9;

/** The words on one sheet of the plan. Devices choose their places first, then doubts, rooms and doors. */
export class PlanLabels {
  readonly labels: Label[] = [];

  private readonly space: LabelSpace;
  private readonly scene: PlanScene;
  private readonly view: Viewport;
  private readonly type: Typesetter;

  constructor(scene: PlanScene, view: Viewport, type: Typesetter) {
    [this.scene, this.view, this.type] = [scene, view, type];
    const devices = scene.devices.filter(({ at }) => holds(view.window, at));
    const marked = [...devices, ...scene.doubtsIn(view.window)].map(({ at }) =>
      boxAround(view.toPage(at), SYMBOL_SIZE),
    );
    const { equipmentRoom } = scene.installation;
    if (equipmentRoom) marked.push(boxAround(view.toPage(equipmentRoom.at), SYMBOL_SIZE));
    this.space = new LabelSpace(grown(view.frame, -1), marked, scene.linework(view));
    for (const device of devices) {
      const style = { ...TAG, colour: colourOf(device) };
      const behind = 180 - (device.sector ? (device.sector[0] + device.sector[1]) / 2 : device.zeroAngle);
      this.beside(device.at, [type.shorten(device.id, style, WIDEST_TAG)], style, behind, device);
    }
  }

  /** Left until the scale is settled. */
  addSiteNames(): void {
    const { scene, view } = this;
    const { rooms, doors, zones, equipmentRoom } = scene.installation;
    if (equipmentRoom && holds(view.window, equipmentRoom.at)) this.beside(equipmentRoom.at, ['Equipment'], TAG, 90);
    for (const { number, at } of scene.doubtsIn(view.window)) this.beside(at, [`?${number}`], DOUBT, -45);
    for (const room of rooms) {
      const name = ruledName(room.name, zones);
      const uses = name === room.name ? labelsOf(room) : [];
      if (uses.length === 0) this.nameRoom(name, room.outline);
      for (const { text, at } of uses) if (holds(view.window, at)) this.beside(at, [text], ROOM, 90);
    }
    for (const { tag, span } of doors.filter(({ span }) => holds(view.window, middleOf(span)))) {
      this.beside(middleOf(span), [tag], DOOR, 90 - degreesToward(...span));
    }
  }

  draw(sheet: Sheet): void {
    for (const { leader, style } of this.labels)
      if (leader) sheet.lines([leader], { stroke: style.colour, width: 0.4 });
    for (const { box, lines, style } of this.labels) {
      sheet.box(box, { fill: INK.white });
      lines.forEach((line, row) => {
        const baseline = box.minY + (0.95 + row * LINE) * style.size;
        sheet.text(line, [centreOf(box)[0], baseline], { ...style, align: 'centre' });
      });
    }
  }

  private beside(at: Point, lines: string[], style: Lettering, toward: number, device?: DrawnDevice): void {
    const placed = this.space.beside(this.view.toPage(at), ...this.sizeOf(lines, style), toward);
    if (placed) this.labels.push({ ...placed, lines, style, device });
  }

  private nameRoom(name: string, outline: Polygon): void {
    const { frame, toPage, window } = this.view;
    if (!overlap(boundingBox(outline[0]), window)) return;
    const room = outline.map((ring) => ring.map(toPage));
    const spots = spotsIn(room, frame);
    const shown = this.type.shorten(name, ROOM, 2 * ROOM_NAME_WIDTHS[0]);
    const longestWord = Math.max(...shown.split(' ').map((word) => this.type.width(word, ROOM)));
    for (const width of ROOM_NAME_WIDTHS) {
      const lines = this.type.wrap(shown, ROOM, Math.max(width, Math.min(longestWord, ROOM_NAME_WIDTHS[0])));
      const boxes = spots.map((spot) => boxAround(spot, ...this.sizeOf(lines, ROOM)));
      const box = this.space.among(boxes.filter((each) => cornersOf(each).every((corner) => contains(room, corner))));
      if (!box) continue;
      this.labels.push({ box, leader: null, lines, style: ROOM });
      return;
    }
  }

  private sizeOf(lines: string[], style: Lettering): [width: number, height: number] {
    return [Math.max(...lines.map((line) => this.type.width(line, style))) + 1.5, lines.length * style.size * LINE];
  }
}

/** Places in the part of a room that the frame shows, the most central first. */
function spotsIn(room: Polygon, frame: Box): Point[] {
  const whole = boundingBox(room[0]);
  const shown = boundingBox([
    [Math.max(whole.minX, frame.minX), Math.max(whole.minY, frame.minY)],
    [Math.min(whole.maxX, frame.maxX), Math.min(whole.maxY, frame.maxY)],
  ]);
  const [[width, height], centre] = [sizeOf(shown), centreOf(shown)];
  const shares = Array.from({ length: ROOM_SAMPLES }, (_, index) => (index + 1) / (ROOM_SAMPLES + 1));
  return shares
    .flatMap((across) => shares.map((down): Point => [shown.minX + across * width, shown.minY + down * height]))
    .filter((spot) => contains(room, spot))
    .sort((a, b) => distance(a, centre) - distance(b, centre));
}
