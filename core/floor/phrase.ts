import type { MetrePoint } from '../geometry/frames.ts';
import { formatPoint } from '../geometry/point.ts';

/** A sentence whose measures and places are still data, so that each front end can word them in its own units. */
export type Phrase = Term[];

export type Term =
  | string
  | { metres: number }
  | { squareMetres: number }
  | { place: MetrePoint; lead: Lead }
  /** What the designer can do about it. */
  | { advice: string }
  /** Advice that only makes sense where flags are typed. */
  | { flagAdvice: string };

/** The word that comes before a place. */
export const LEADS = ['at', 'near', 'of', 'point'] as const;
export type Lead = (typeof LEADS)[number];

/** How one front end says measures and places. */
export interface Wording {
  length: (metres: number) => string;
  area: (squareMetres: number) => string;
  /** Left out where the place is pointed out on a plan: it is then "here". */
  place?: (point: MetrePoint) => string;
  takesFlags?: boolean;
  /** For a reader who cannot change the floor, such as an installer. */
  omitsAdvice?: boolean;
}

/** A template tag. Numbers become text as they are, so it suits counts. */
export function phrase(texts: TemplateStringsArray, ...values: (Term | Phrase | number)[]): Phrase {
  const terms = texts.flatMap((text, rank) => [text, values[rank] ?? '']).flat();
  const joined: Phrase = [];
  for (const term of terms) {
    const last = joined.at(-1);
    if (typeof term === 'object') joined.push(term);
    else if (typeof last === 'string') joined[joined.length - 1] = last + term;
    else joined.push(String(term));
  }
  return joined;
}

/** A doubt that has no phrase, as in an older file, is said by its message. */
export function wordDoubt(doubt: { message: string; phrase?: Phrase }, wording: Wording): string {
  return doubt.phrase ? wordPhrase(doubt.phrase, wording) : doubt.message;
}

export function wordPhrase(terms: Phrase, wording: Wording): string {
  return terms.map((term) => wordTerm(term, wording)).join('');
}

function wordTerm(term: Term, { length, area, place, takesFlags, omitsAdvice }: Wording): string {
  if (typeof term === 'string') return term;
  if ('metres' in term) return length(term.metres);
  if ('squareMetres' in term) return area(term.squareMetres);
  if ('advice' in term) return omitsAdvice ? '' : term.advice;
  if ('flagAdvice' in term) return takesFlags ? term.flagAdvice : '';
  if (place) return `${term.lead} ${place(term.place)}`;
  return term.lead === 'at' ? 'here' : `${term.lead} here`;
}

/** The wording of `Doubt.message`: measures in metres, and places in drawing units, as the flags take them. */
export function messageWording(metresPerUnit: number): Wording {
  return {
    length: (metres) => `${Number(metres < 1 ? metres.toPrecision(2) : metres.toFixed(1))} m`,
    area: (squareMetres) => `${squareMetres.toFixed(squareMetres < 10 ? 1 : 0)} m²`,
    place: ([x, y]) => formatPoint([x / metresPerUnit, y / metresPerUnit]),
    takesFlags: true,
  };
}
