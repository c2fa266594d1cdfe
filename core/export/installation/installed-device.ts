import type { Point } from '../../geometry/point.ts';
import type { Device, Keyframe, Mounting } from '../../schedule/schedule.ts';
import type { Leg } from '../../schedule/steps.ts';

export interface InstalledDevice extends Mounting {
  id: string;
  kind: Device['kind'];
  /** A given device that the plan never needs. */
  idle: boolean;
  at: Point;
  /** In drawing units. */
  drawnAt: Point;
  /** The zero bearing as the schedule and DXF give angles: counter-clockwise from +x. */
  zeroAngle: number;
  /** Pan angles are degrees from the zero, rising in the device's sense, unwrapped. */
  pan: { least: number; greatest: number; span: number };
  /** Metres. */
  longestThrow: number;
  timeline: (Keyframe & { pan: number })[];
  /** `from` and `to` are pan angles. */
  steps: Leg[];
}
