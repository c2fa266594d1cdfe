import type { Point } from '../../geometry/point.ts';
import { anticlockwiseSweep, DEGREE, facetCount, TURN } from '../arcs.ts';
import type { DxfRecord } from './records/records.ts';
import { MOST_FACETS_PER_SPAN, mostSplineFacets } from './entities/spline.ts';

const CORNERS_PER_WIDE_EDGE = 4;

/** About the most points that an entity can have once its curves are faceted, without faceting them. */
export function estimatePoints(record: DxfRecord): number {
  const { type, source } = record;
  if (type === 'CIRCLE' || type === 'ELLIPSE') return facetCount(TURN);
  if (type === 'ARC') return arcPoints(record.number(50), record.number(51, 360));
  if (type === 'SPLINE') return splinePoints(record);
  const hatch = type === 'HATCH';
  const polyline = type === 'LWPOLYLINE' || type === 'POLYLINE' || type === 'VERTEX';
  let points = 0;
  let startDegrees = 0;
  let wide = false;
  for (const pair of record.pairs) {
    const { code } = pair;
    if (code === 10 || code === 11) points++;
    else if (code === 42 && (hatch || polyline)) points += facetCount(4 * Math.atan(source.number(pair))) - 1;
    else if (polyline && code >= 40 && code <= 43) wide ||= source.number(pair) !== 0;
    else if (hatch && code === 40) points += MOST_FACETS_PER_SPAN;
    else if (hatch && code === 50) startDegrees = source.number(pair);
    else if (hatch && code === 51) points += arcPoints(startDegrees, source.number(pair));
    else if (type === 'MLINE' && code === 41) points++;
  }
  for (const child of record.children) points += estimatePoints(child);
  return wide ? points * CORNERS_PER_WIDE_EDGE : points;
}

function arcPoints(startDegrees: number, endDegrees: number): number {
  return facetCount(anticlockwiseSweep((endDegrees - startDegrees) * DEGREE)) + 1;
}

function splinePoints(record: DxfRecord): number {
  const ys = record.numbers(20);
  const controls = record.numbers(10).map((x, index): Point => [x, ys.at(index) ?? 0]);
  return Math.max(mostSplineFacets(controls, record.number(71, 3)), record.numbers(11).length * MOST_FACETS_PER_SPAN);
}
