import { cornersOf } from '../../../geometry/boxes.ts';
import { boundingBox } from '../../../geometry/point.ts';
import type { Ring } from '../../../geometry/ring.ts';
import { apply } from '../../transform.ts';
import type { DxfRecord } from '../records/records.ts';

/** The points of a clip or a mask, by the code of their x. Two are the opposite corners of a rectangle. */
export function outlineOf(record: DxfRecord, code: number): Ring {
  const ys = record.numbers(code + 10);
  const points = record.numbers(code).map((x, index) => [x, ys.at(index) ?? NaN] as const);
  return points.length === 2 ? cornersOf(boundingBox(points)) : points;
}

/** A WIPEOUT is a blank image. Its outline is in pixels, from the middle of the top left one. */
export function maskOutline(record: DxfRecord): Ring {
  const [across, up, corner] = [11, 12, 10].map((code) => record.point(code));
  const height = record.number(23, 1);
  return outlineOf(record, 14).map(([x, y]) => apply([...across, ...up, ...corner], [x + 0.5, height - y - 0.5]));
}
