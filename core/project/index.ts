export { decodeText } from '../support/text.ts';
export {
  floorOfSource,
  listPlans,
  loadSource,
  readingOf,
  readSource,
  type OpenedInput,
  type Reading,
  type Source,
} from './input.ts';
export type { GivenDevice } from '../placement/given-device.ts';
export { guardsOnLayer, readGuards, snapGuard, type GivenGuards } from './devices/guards.ts';
export {
  CONTROLS,
  DISPLAY_UNITS,
  MOST_STOREYS,
  newProject,
  newStorey,
  NO_DEVICES,
  type Backdrop,
  type Control,
  type DisplayUnits,
  type GivenDevices,
  type JobDetails,
  type PlanInputs,
  type PlanSettings,
  type Project,
  type SavedPlan,
  type SourceFile,
  type StoredFile,
  type StoredFloor,
  type Storey,
} from './project.ts';
export { faultOfPlan, fitsFloor, savedPlan } from './saved-plan.ts';
export { isProjectFile, PROJECT_EXTENSION, readProject, writeProject } from './saved/file.ts';
export { packProject, unpackProject, type PackedProject } from './saved/manifest.ts';
export { mountedAs, mountingsThatApply, type SiteMounting } from './mountings.ts';
export { catalogueCsv, readCatalogue } from './catalogue/file.ts';
export {
  completeFloor,
  fingerprintInputs,
  isSameOutline,
  keptFloorOf,
  shapeEditsOf,
  storeFloor,
  type FloorInputs,
} from './stored-floor.ts';
export { floorOfStorey } from './storey-floor.ts';
export { honoursSite } from './plan-terms.ts';
export {
  answersTerms,
  controlOf,
  heedsGiven,
  isSameRequest,
  offersControl,
  requestOf,
  usesGiven,
  type AgentOptions,
  type PlanTerms,
  type Request,
} from './request.ts';
export { exportOptionsOf, scheduleToHandOver, storeyToExport } from './hand-over.ts';
