import type { CatalogueField } from '../../schedule/hardware/check-catalogue.ts';
import { metresIn } from '../../support/numbers.ts';
import { wordsOf } from '../../support/table.ts';

/** How a cell is read. */
export type Measure = 'text' | 'flag' | 'money' | 'length' | 'angle' | 'speed' | 'pixels' | 'density';

interface FieldTraits {
  /** As Searchlight writes it. */
  heading: string;
  measure: Measure;
  /** What people call it, in lower case with no spaces and no unit. */
  names: RegExp;
  /** A heading that is not known but has this in it was probably meant for the field. */
  hint?: RegExp;
}

/** In the order of the columns that are written. */
export const FIELDS: Record<CatalogueField, FieldTraits> = {
  name: { heading: 'name', measure: 'text', names: /^((item|model|product|device)(name)?|name)$/ },
  kind: { heading: 'kind', measure: 'text', names: /^(device|item)?(kind|type)$/ },
  price: { heading: 'price', measure: 'money', names: /^(unit|list|net)?(price|cost)/ },
  width: {
    heading: 'width_deg',
    measure: 'angle',
    names: /^((beam)?width|h?fov|fovh|(horizontal)?((field|angle)of)?view|horizontal(fov|angle))$/,
    hint: /fov|horiz/,
  },
  range: {
    heading: 'range_m',
    measure: 'length',
    names: /^(max|maximum|detection)?(range|reach)$/,
    hint: /range|dist/,
  },
  near: {
    heading: 'near_m',
    measure: 'length',
    names: /^(near|(blind|dead)(spot|patch|zone|distance)|min(imum)?range)$/,
    hint: /near|blind/,
  },
  standoff: { heading: 'standoff_m', measure: 'length', names: /^standoff$/, hint: /stand.*off/ },
  speed: { heading: 'speed_deg_s', measure: 'speed', names: /^(max)?(pan)?speed$/, hint: /speed/ },
  pointingError: {
    heading: 'pointing_error_deg',
    measure: 'angle',
    names: /^(pointing(error|accuracy)?|presetaccuracy)$/,
    hint: /pointing|accura/,
  },
  ceiling: { heading: 'ceiling', measure: 'flag', names: /^ceiling(mount|mounted)?$/, hint: /ceiling/ },
  height: { heading: 'height_m', measure: 'length', names: /^(mount|mounting)?height$/, hint: /height/ },
  verticalView: {
    heading: 'vertical_view_deg',
    measure: 'angle',
    names: /^(vfov|fovv|vertical(((field|angle)of)?view|fov|angle))$/,
    hint: /vertical/,
  },
  pixels: { heading: 'pixels', measure: 'pixels', names: /^(horizontal)?(pixels|resolution)(across)?$/ },
  density: { heading: 'density_px_m', measure: 'density', names: /^((pixel)?density|dori|ppm)$/, hint: /densit/ },
  picture: { heading: 'picture', measure: 'flag', names: /^(makes)?(picture|image|video)$/, hint: /picture/ },
  per: { heading: 'per', measure: 'text', names: /^(per|basis|countedby)$/ },
};

export const FIELD_NAMES = Object.keys(FIELDS) as CatalogueField[];

/** The words of a unit that may end a heading. */
const UNIT_WORD = /^(deg|degrees?|s|sec|second|per|in|px|pixels?)$/;

export interface Heading {
  field: CatalogueField;
  /** Metres in the unit of length that it names, or 1. */
  metres: number;
}

/** Reads a heading or a JSON key, such as "Range (ft)" or "pointingError". Null if it names no field. */
export function readHeading(heading: string): Heading | null {
  const words = wordsOf(heading).split(' ');
  let metres: number | undefined;
  while (words.length > 0) {
    const field = FIELD_NAMES.find((name) => FIELDS[name].names.test(words.join('')));
    if (field) return { field, metres: metres ?? 1 };
    const last = words.pop() ?? '';
    if (!UNIT_WORD.test(last) && metresIn(last) === undefined) return null;
    metres ??= metresIn(last);
  }
  return null;
}

/** The absent field that an unknown heading was probably meant for. To pass it over would lift a limit in silence. */
export function findMeantField(heading: string, present: readonly CatalogueField[]): CatalogueField | undefined {
  const words = wordsOf(heading).split(' ');
  const letters = words.join('');
  return FIELD_NAMES.filter((field) => !present.includes(field) && FIELDS[field].measure !== 'text').find(
    (field) =>
      FIELDS[field].hint?.test(letters) || [letters, words[0]].some((typed) => isSlipFor(typed, field.toLowerCase())),
  );
}

/** One letter added, dropped or changed, or two swapped. A short word is one slip from too many others. */
function isSlipFor(typed: string, word: string): boolean {
  if (word.length < 5 || typed[0] !== word[0]) return false;
  let at = 0;
  while (at < word.length && typed[at] === word[at]) at++;
  const [a, b] = [typed.slice(at), word.slice(at)];
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return isSwap || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1);
}
