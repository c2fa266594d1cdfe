import { formatArea, formatLength } from './format.ts';

const QUOTED = /("[^"]*")/;
const PLACE = / (?:at|(near|of|point)) \(-?[\d.e+]+, -?[\d.e+]+\)/g;
const REGION_ADVICE = /; to plan it alone, give the region [-\d.,e+]+\./;
const MEASURE = /(\d+(?:\.\d+)?) m(²)?(?![\w²])/g;

/**
 * A doubt as the window says it. The core words it for the command line, with coordinates to type and in metres, whereas
 * here it is pointed out on the plan. Quoted names are the user's text, and stay as they are.
 */
export function doubtText(message: string): string {
  return message
    .split(QUOTED)
    .map((piece, rank) => (rank % 2 === 0 ? reword(piece) : piece))
    .join('');
}

function reword(words: string): string {
  return words
    .replace(PLACE, (_, lead?: string) => (lead ? ` ${lead} here` : ' here'))
    .replace(REGION_ADVICE, '.')
    .replace(MEASURE, (_, number: string, square?: string) => (square ? formatArea : formatLength)(Number(number)));
}
