export { readCameraList, type ListedCamera } from './camera-list.ts';
export { DEGREE_SPACE, fitMoves, GENERIC_SPACE, isAcrossSeam, rescale, type Ends, type Travel } from './spaces.ts';
export { stepListOf, testTurnsOf, type Motor, type StepList } from './step-list.ts';
export { escapeXml } from '../encode/xml.ts';
