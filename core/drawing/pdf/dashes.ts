import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { across, along, bothWays, lengthOf } from '../../geometry/segments.ts';
import { line } from '../arcs.ts';
import type { Curve } from '../drawing.ts';
import type { Contacts } from './contacts.ts';

/** Points. */
const WIDEST_GAP = 15;
const OFF_LINE = 0.3;
const LEAST_DASHES = 3;

/**
 * Plotters draw each dash as a stroke of its own, one after the other. Such a row of one pen becomes a dashed line.
 * Panes between mullions make a row too, but their ends rest on something.
 */
export function joinDashes(strokes: readonly Curve[], contacts: Contacts): Curve[] {
  const rows: { members: Curve[]; span: Segment | null }[] = [];
  for (const stroke of strokes) {
    const dash = dashOf(stroke);
    const row = rows.at(-1);
    const longer = dash && row?.span && lengthened(row.span, dash);
    if (row && longer) {
      row.members.push(stroke);
      row.span = longer;
    } else rows.push({ members: [stroke], span: dash });
  }
  return rows.flatMap(({ members, span }) => {
    if (!span || members.length < LEAST_DASHES) return members;
    const free = members.flatMap((member) => member.points.filter((end) => contacts.isFree(end, member)));
    return free.length > members.length ? [{ ...line([...span]), dashed: true }] : members;
  });
}

function dashOf({ points }: Curve): Segment | null {
  return points.length === 2 ? [points[0], points[1]] : null;
}

/** Null unless the dash lies in line with the span, a gap beyond one of its ends. */
function lengthened(span: Segment, dash: Segment): Segment | null {
  for (const [start, end] of bothWays(span)) {
    for (const [near, far] of bothWays(dash)) {
      const whole: Segment = [start, far];
      const isInLine = (point: Point): boolean => Math.abs(across(whole, point)) < OFF_LINE;
      const isInOrder = along(whole, end) < along(whole, near) && along(whole, near) < lengthOf(whole);
      if (distance(end, near) < WIDEST_GAP && isInOrder && along(whole, end) > 0 && [end, near].every(isInLine))
        return whole;
    }
  }
  return null;
}
