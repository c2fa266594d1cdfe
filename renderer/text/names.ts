import type { Device, RoomRule } from '../../core/index.ts';

/** The installer's words for the core's. */
export const KIND_NAMES: Record<Device['kind'], { one: string; many: string }> = {
  sweep: { one: 'Rotating sensor', many: 'Rotating' },
  view: { one: 'Still sensor', many: 'Still' },
  fixed: { one: 'Fixed beam', many: 'Fixed beams' },
  contact: { one: 'Door contact', many: 'Door contacts' },
};

export const DOOR_NAMES = { shut: 'May be shut', open: 'Held open', secured: 'Secured', entrance: 'Entrance' };

export const DOOR_HINTS: Record<keyof typeof DOOR_NAMES, string> = {
  shut: 'It stops sight, but an intruder can open it.',
  open: 'It must stand open during the sweep.',
  secured: 'It is locked or alarmed, and counts as a wall.',
  entrance: 'It leads outside, and must be secured during the sweep.',
};

export const RULE_NAMES: Record<RoomRule, string> = {
  ordinary: 'Ordinary',
  private: 'Private',
  'left-out': 'Left out',
  'way-in': 'Way in',
};

export const RULE_HINTS: Record<RoomRule, string> = {
  ordinary: 'Any device may cover it.',
  private: 'Only sensors that make no picture cover it, and no camera looks in.',
  'left-out': 'It is not searched. Its doors are watched, and the report says so.',
  'way-in': 'Stairs or a lift: it is watched at all times.',
};
