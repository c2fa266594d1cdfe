import { BoxIndex } from '../../../geometry/box-index.ts';
import { boundingBox, distance, type Box, type Point, type Segment } from '../../../geometry/point.ts';
import { edgesOf, type Ring } from '../../../geometry/ring.ts';
import { spanOf } from '../../../schedule/pan.ts';
import { Playback } from '../../../schedule/playback.ts';
import { floorOf, type Schedule } from '../../../schedule/schedule.ts';
import type { Installation, InstalledDevice } from '../../installation/installation.ts';
import { cornersOf, grown, holds } from '../../../geometry/boxes.ts';
import { INK, type Sheet } from '../page/sheet.ts';
import { drawDoor } from './symbols.ts';
import type { Viewport } from './viewport.ts';

export interface DrawnDevice extends InstalledDevice {
  /** The least and greatest angle, counter-clockwise from +x. */
  angles: [number, number];
  cells: Ring[];
  /** Of a fixed device. */
  beam: Segment | null;
}

/** What the plans and the close-ups show, in metres. */
export class PlanScene {
  readonly installation: Installation;
  readonly devices: DrawnDevice[];
  readonly bounds: Box;
  private readonly rings: BoxIndex<Ring>;
  private readonly lines: BoxIndex<Segment>;

  constructor(schedule: Schedule, installation: Installation) {
    const playback = new Playback(schedule);
    const rings = floorOf(schedule).flat();
    this.installation = installation;
    this.devices = installation.devices.map((device, index) => ({
      ...device,
      angles: spanOf(schedule.devices[index]),
      cells: [],
      beam: device.kind === 'fixed' ? playback.beamAt(index, 0) : null,
    }));
    schedule.sweeps.forEach(({ device }, sweep) => this.devices[device].cells.push(...playback.cell(sweep)));
    this.bounds = boundingBox([...rings.flat(), ...this.devices.map(({ at }) => at)]);
    this.rings = new BoxIndex(rings, (ring) => ring);
    const beams = this.devices.flatMap(({ beam }) => (beam ? [beam] : []));
    this.lines = new BoxIndex([...rings.flatMap(edgesOf), ...beams], (line) => line);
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
      sheet.area(rings, { stroke: INK.black, width: view.scale > 500 ? 0.3 : 0.7 });
      over();
    });
    sheet.box(view.frame, { stroke: INK.grey });
  }

  drawDoors(sheet: Sheet, view: Viewport): void {
    const near = grown(view.window, 5);
    for (const { span, entrance, secured } of this.installation.doors) {
      if (!span.some((jamb) => holds(near, jamb))) continue;
      drawDoor(sheet, [view.toPage(span[0]), view.toPage(span[1])], entrance || secured);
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
}

/** A bit for each side of the box that the point lies beyond. */
function sidesOutside([x, y]: Point, { minX, minY, maxX, maxY }: Box): number {
  return (x < minX ? 1 : 0) | (x > maxX ? 2 : 0) | (y < minY ? 4 : 0) | (y > maxY ? 8 : 0);
}
