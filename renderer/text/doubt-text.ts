import { wordDoubt, type Phrase } from '../../core/index.ts';
import { formatArea, formatLength } from './format.ts';

/** A doubt as the window says it: in the project's units, and with no coordinates, since the plan points it out. */
export function doubtText(doubt: { message: string; phrase?: Phrase }): string {
  return wordDoubt(doubt, { length: formatLength, area: formatArea });
}
