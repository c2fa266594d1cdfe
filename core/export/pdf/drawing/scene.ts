import { BoxIndex } from '../../../geometry/box-index.ts';
import { boundingBox, distance, type Box, type Point, type Segment } from '../../../geometry/point.ts';
import { edgesOf, type Ring } from '../../../geometry/ring.ts';
import { floorOf } from '../../../schedule/schedule.ts';
import type { LengthUnits } from '../../../support/lengths.ts';
import { drawnDevicesOf, type DrawnDevice } from '../../figure/drawn-devices.ts';
import { DOOR_LOOKS } from '../../figure/legend.ts';
import type { InstalledStorey } from '../../installation/building.ts';
import type { Installation } from '../../installation/installation.ts';
import type { Underlay } from '../../installation/underlay.ts';
import { cornersOf, grown, holds } from '../../../geometry/boxes.ts';
import { INK, type Paint, type Sheet } from '../page/sheet.ts';
import { drawDoor } from './symbols.ts';
import type { Viewport } from './viewport.ts';

export type { DrawnDevice };

/** Past this scale the architect's lines run together. */
const SMALLEST_UNDERLAY_SCALE = 600;
/** From the faintest up. */
const STROKES: Record<keyof Underlay, Paint> = {
  fitting: { stroke: INK.fitting, width: 0.25 },
  wall: { stroke: INK.grey, width: 0.3 },
  door: { stroke: INK.grey, width: 0.3 },
  window: { stroke: INK.glass, width: 0.35 },
};

/** What the plans and the close-ups of one storey show, in metres. */
export class PlanScene {
  readonly installation: Installation;
  readonly units: LengthUnits;
  readonly devices: DrawnDevice[];
  readonly bounds: Box;
  readonly hasWindows: boolean;
  private readonly rings: BoxIndex<Ring>;
  private readonly lines: BoxIndex<Segment>;
  private readonly underlay: BoxIndex<{ stroke: string; line: Point[] }>;

  constructor({ schedule, installation, underlay }: InstalledStorey) {
    const rings = floorOf(schedule).flat();
    this.installation = installation;
    this.units = installation.units;
    this.devices = drawnDevicesOf(schedule, installation);
    this.bounds = boundingBox([...rings.flat(), ...this.devices.map(({ at }) => at)]);
    this.hasWindows = Boolean(underlay?.window.length);
    this.rings = new BoxIndex(rings, (ring) => ring);
    const beams = this.devices.flatMap(({ beam }) => (beam ? [beam] : []));
    this.lines = new BoxIndex([...rings.flatMap(edgesOf), ...beams], (line) => line);
    const strokes = Object.entries(underlay ?? {}).flatMap(([stroke, lines]) =>
      lines.map((line) => ({ stroke, line })),
    );
    this.underlay = new BoxIndex(strokes, ({ line }) => line);
  }

  /** Each place of each doubt, with the doubt's number on the cover. */
  doubtsIn(box: Box): { number: number; at: Point }[] {
    return this.installation.doubts.flatMap(({ at, places }, index) =>
      [at, ...places.filter((place) => distance(place, at) > 0)]
        .filter((place) => holds(box, place))
        .map((place) => ({ number: index + 1, at: place })),
    );
  }

  /** The walls and fixed beams that may cross a box. */
  linesNear(box: Box): Segment[] {
    return this.lines.near(cornersOf(box));
  }

  /** The same, on the page. */
  linework(view: Viewport): BoxIndex<Segment> {
    const lines = this.linesNear(view.window).map(([from, to]): Segment => [view.toPage(from), view.toPage(to)]);
    return new BoxIndex(lines, (line) => line);
  }

  /** The floor in its frame. What `over` draws is cut off at the frame, and what `under` draws at the walls. */
  drawFloor(sheet: Sheet, view: Viewport, over: () => void, under?: () => void): void {
    const rings = this.outlines(view);
    sheet.box(view.frame, { fill: INK.tint });
    sheet.clipped([cornersOf(view.frame)], () => {
      sheet.area(rings, { fill: INK.white });
      if (under) sheet.clipped(rings, under);
      this.drawUnderlay(sheet, view);
      sheet.area(rings, { stroke: INK.black, width: view.scale > 500 ? 0.3 : 0.7 });
      over();
    });
    sheet.box(view.frame, { stroke: INK.grey });
  }

  drawDoors(sheet: Sheet, view: Viewport): void {
    const near = grown(view.window, 5);
    for (const { span, state } of this.installation.doors) {
      if (!span.some((jamb) => holds(near, jamb))) continue;
      drawDoor(sheet, [view.toPage(span[0]), view.toPage(span[1])], DOOR_LOOKS[state]);
    }
  }

  /** On the page, without the corners that make no difference inside the frame or are too close to tell apart. */
  outlines(view: Viewport): Point[][] {
    const frame = grown(view.frame, 2);
    return this.rings.near(cornersOf(view.window)).map((ring) => {
      const kept: Point[] = [];
      const corners = ring.map(view.toPage);
      corners.forEach((corner, index) => {
        const [last, next] = [kept.at(-1), corners[(index + 1) % corners.length]];
        if (last && sidesOutside(last, frame) & sidesOutside(corner, frame) & sidesOutside(next, frame)) return;
        if (!last || Math.abs(last[0] - corner[0]) + Math.abs(last[1] - corner[1]) > 0.2) kept.push(corner);
      });
      return kept;
    });
  }

  private drawUnderlay(sheet: Sheet, view: Viewport): void {
    if (view.scale > SMALLEST_UNDERLAY_SCALE) return;
    const near = this.underlay.near(cornersOf(view.window));
    for (const [name, paint] of Object.entries(STROKES)) {
      sheet.lines(
        near.filter(({ stroke }) => stroke === name).map(({ line }) => line.map(view.toPage)),
        paint,
      );
    }
  }
}

/** A bit for each side of the box that the point lies beyond. */
function sidesOutside([x, y]: Point, { minX, minY, maxX, maxY }: Box): number {
  return (x < minX ? 1 : 0) | (x > maxX ? 2 : 0) | (y < minY ? 4 : 0) | (y > maxY ? 8 : 0);
}
