export { studyFailure, type Failure } from './failure.ts';
export { FieldOfView } from './field-of-view.ts';
export { boxesOf } from './grid.ts';
export { releaseIntruders, type Intruder } from './intruders.ts';
export { placeOnRoute, routeBetween } from './route.ts';
