export { decodeText } from '../text.ts';
export { openInput, type OpenedInput } from './input.ts';
