export type { Floor, FloorOptions } from './floor.ts';
