export { studyFailure, type Failure } from './failure.ts';
export { BeamReach } from './beam-reach.ts';
export { boxesOf } from './grid.ts';
export { releaseIntruders, type Intruder } from './intruders.ts';
export { placeOnRoute, routeBetween } from './route.ts';
export { summarizeFailures, type FailureSummary } from './summary.ts';
export { sightFloorOf } from '../schedule/screens.ts';
