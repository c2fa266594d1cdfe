import { pointAt } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, type Box, type Point, type Segment } from '../../geometry/point.ts';
import { edgesOf, totalArea, type Polygon } from '../../geometry/ring.ts';
import { floorOf, type Schedule } from '../../schedule/schedule.ts';
import type { Installation } from '../installation/installation.ts';
import { isSweeper } from '../installation/installed-device.ts';
import { drawnDevicesOf, type DrawnDevice } from './drawn-devices.ts';
import { lettersAcross, oneLine } from '../encode/lettering.ts';
import { boxAround, boxAt, sizeOf } from '../../geometry/boxes.ts';
import { LabelSpace, type Placed } from './labels.ts';

/** Sizes on the page, in points. */
export const SYMBOL_RADIUS = 3.5;
export const TAG_SIZE = 8;
const SECTOR_RADIUS = 15;
const ZERO_LENGTH = 22;
const LEAST_WIDTH = 800;
const LONGEST_SIDE = 12_000;
const MARGIN = 40;
/** The side of a device's share of the floor. A crowded plan gets a larger page, not smaller tags. */
const LEAST_SPACING = 70;
/** Of the size of the font. */
const LETTER_WIDTH = 0.68;
const LONGEST_TAG = 60;

/** The plan, laid out once for the picture and the overlay. Points are metres, but for those of tags. */
export interface Figure {
  floor: Polygon[];
  marks: Mark[];
  /** From (0, 0), in points, y down. Survey coordinates would be lost in a viewer's 32-bit floats. */
  page: Box;
  pointsPerMetre: number;
  /** What is taken on the page, for placing further labels. */
  space: LabelSpace;
  toPage(point: Point): Point;
  toFloor(point: Point): Point;
}

export interface Mark {
  device: DrawnDevice;
  /** On the page. */
  tag: Placed & { text: string };
  sector: { from: number; to: number; radius: number } | null;
  zero: Segment | null;
}

export function figureOf(schedule: Schedule, installation: Installation): Figure {
  const floor = floorOf(schedule);
  const devices = drawnDevicesOf(schedule, installation);
  const { page, pointsPerMetre, toPage, toFloor } = pageFor(floor, devices.length);
  const shapes = devices.map((device): Omit<Mark, 'tag'> => {
    const [from, to] = device.sector ?? [0, 0];
    return {
      device,
      sector: to > from ? { from, to, radius: SECTOR_RADIUS / pointsPerMetre } : null,
      zero: isSweeper(device) ? [device.at, pointAt(device.at, device.zeroAngle, ZERO_LENGTH / pointsPerMetre)] : null,
    };
  });
  const lines = [...floor.flat().flatMap(edgesOf), ...shapes.flatMap(({ zero, device }) => [zero, device.beam])]
    .filter((line) => line !== null)
    .map(([from, to]): Segment => [toPage(from), toPage(to)]);
  const symbols = devices.map(({ at }) => boxAround(toPage(at), 2 * SYMBOL_RADIUS));
  const space = new LabelSpace(page, symbols, new BoxIndex(lines, (line) => line));
  const marks = shapes.map((shape): Mark => {
    const text = tagText(shape.device.id);
    const [at, size] = [toPage(shape.device.at), labelSize(text, TAG_SIZE)];
    // Behind the device, the tag leaves its sector clear. Angles on the page run the other way.
    const placed = space.beside(at, ...size, 180 - shape.device.zeroAngle);
    return {
      ...shape,
      tag: { text, ...(placed ?? { box: boxAt(at[0] + SYMBOL_RADIUS, at[1], ...size), leader: null }) },
    };
  });
  return { floor, marks, page, pointsPerMetre, space, toPage, toFloor };
}

export function figureNotes({ marks }: Figure): string[] {
  return marks.some(({ device, tag }) => tag.text !== device.id)
    ? [`On the plan, a name is set on one line, and cut in the middle if it has over ${LONGEST_TAG} characters.`]
    : [];
}

export function labelSize(text: string, fontSize: number): [width: number, height: number] {
  return [lettersAcross(text) * LETTER_WIDTH * fontSize, fontSize];
}

/** Where the text of a label starts. */
export function baselineOf({ minX, minY, maxY }: Box): Point {
  return [minX, maxY - 0.14 * (maxY - minY)];
}

function pageFor(
  floor: Polygon[],
  deviceCount: number,
): Pick<Figure, 'page' | 'pointsPerMetre' | 'toPage' | 'toFloor'> {
  const bounds = boundingBox(floor.flatMap(([outer]) => outer));
  const [width, height] = sizeOf(bounds);
  const longest = Math.max(width, height);
  const roomy = LEAST_SPACING * Math.sqrt(deviceCount / totalArea(floor));
  const scale = Math.min(LONGEST_SIDE / longest, Math.max((LEAST_WIDTH - 2 * MARGIN) / longest, roomy));
  const pageWidth = Math.max(LEAST_WIDTH, Math.round(width * scale) + 2 * MARGIN);
  const left = (pageWidth - width * scale) / 2;
  return {
    page: boxAt(0, 0, pageWidth, Math.round(height * scale) + 2 * MARGIN),
    pointsPerMetre: scale,
    toPage: ([x, y]) => [left + (x - bounds.minX) * scale, MARGIN + (bounds.maxY - y) * scale],
    toFloor: ([x, y]) => [bounds.minX + (x - left) / scale, bounds.maxY - (y - MARGIN) / scale],
  };
}

/** Cuts out the middle, since names that are alike mostly differ at the end. */
function tagText(id: string): string {
  const letters = [...oneLine(id)];
  const half = LONGEST_TAG / 2;
  return (letters.length > LONGEST_TAG ? [...letters.slice(0, half - 1), '…', ...letters.slice(-half)] : letters).join(
    '',
  );
}
