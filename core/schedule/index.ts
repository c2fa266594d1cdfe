export { parseSchedule, serializeSchedule } from './format.ts';
export { Playback } from './playback.ts';
export { poseAt } from './pose.ts';
export {
  floorOf,
  isIdle,
  type Device,
  type Keyframe,
  type Schedule,
  type SmallPocket,
  type Sweep,
} from './schedule.ts';
