const METRES_PER_INCH = 0.0254;
/** On paper. */
export const METRES_PER_POINT = METRES_PER_INCH / 72;

const INCHES = String.raw`(?:\d+[ -])?\d+\/\d+|\d*\.?\d+`;
const FEET_AND_INCHES = String.raw`(\d+)\s*'(?:\s*-?\s*(${INCHES})\s*")?`;
const RATIO = /(?<![\d.:/])1\s*:\s*(\d{1,5}(?:\.\d+)?)(?![\d:])/g;
/** A stroke makes a ratio only after a word for scale: elsewhere it is a date or a sheet's number. */
const STROKED_RATIO = /(?:scale|[eé]ch(?:elle)?|esc(?:ala)?|scala|ölçek|縮尺|\bs)\W{0,3}1\s*\/\s*(\d{2,4})(?![\d/"])/gi;
const IMPERIAL = new RegExp(String.raw`(${INCHES})\s*"\s*=\s*${FEET_AND_INCHES}`, 'g');

/** The scales that a text states, as `1:100` or `1/8" = 1'-0"`, each as the number of times that the plan is shrunk. */
export function ratiosIn(text: string): number[] {
  const plain = withPlainMarks(text);
  const metric = [RATIO, STROKED_RATIO].flatMap((form) => [...plain.matchAll(form)]).map(([, ratio]) => Number(ratio));
  const imperial = [...plain.matchAll(IMPERIAL)].map(
    ([, drawn, feet, inches]) => (12 * Number(feet) + parseInches(inches)) / parseInches(drawn),
  );
  return [...metric, ...imperial].filter((ratio) => ratio > 0 && ratio < Infinity);
}

/** The metres in one point of a page at the scale that the text states, or null. */
export function parseScale(text: string): number | null {
  const ratios = ratiosIn(text);
  return ratios.length === 1 ? ratios[0] * METRES_PER_POINT : null;
}

export function formatScale(metresPerPoint: number): string {
  return `1:${Number((metresPerPoint / METRES_PER_POINT).toPrecision(4))}`;
}

/** The metres in a text that is nothing but a length such as `12'-6 1/2"`, or null. */
export function parseImperialLength(text: string): number | null {
  const found = new RegExp(`^${FEET_AND_INCHES}$`).exec(withPlainMarks(text));
  return found && (12 * Number(found[1]) + parseInches(found[2])) * METRES_PER_INCH;
}

function parseInches(text = '0'): number {
  return text.split(/[ -]/).reduce((sum, part) => {
    const [above, below = 1] = part.split('/').map(Number);
    return sum + above / below;
  }, 0);
}

function withPlainMarks(text: string): string {
  return text
    .replace(/[”″“]|''/g, '"')
    .replace(/[’′‘]/g, "'")
    .replace(/(?<=\d)(?=[¼-¾⅛-⅞])/g, ' ')
    .normalize('NFKC')
    .replaceAll('⁄', '/');
}
