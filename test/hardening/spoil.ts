const NUMBERS = [0, -1, 1, 2, 7, 0.5, 180, 360, -360, 1e-9, 5e-324, 1e5, 1e6, -1e6, 1e9, -1e9, 2 ** 53 - 1, 1e308];
const WORDS = ['', ' ', '__proto__', 'constructor', 'S1', '\0', '\ud800', '=1+1', '</x>', ', ', 'long '.repeat(400)];
const SHAPES = [null, true, false, [], {}, [[]], [[[]]], [0, 0], { toString: null }];
const TOKENS = ['"', ',', ';', '\t', '\n', '\r', '\0', '-', '.', 'e999', '9'.repeat(400), '__proto__', '[', '{', 'x'];

export const pick = (random, items) => items[Math.floor(random() * items.length)];

const times = (random, most) => 1 + Math.floor(random() ** 2 * most);

/** A copy with a few values changed. Most changes keep the type, so that they get past the check of the shape. */
export function spoilValue(random, original) {
  const root = { value: structuredClone(original) };
  for (let count = times(random, 4); count > 0; count--) {
    let [holder, key] = [root, 'value'];
    while (Object(holder[key]) === holder[key] && Object.keys(holder[key]).length > 0) {
      const keys = Object.keys(holder[key]);
      const nested = keys.filter((each) => Object(holder[key][each]) === holder[key][each]);
      [holder, key] = [holder[key], pick(random, nested.length > 0 && random() < 0.6 ? nested : keys)];
      if (random() < 0.15) break;
    }
    if (holder !== root && !Array.isArray(holder) && random() < 0.08) Reflect.deleteProperty(holder, key);
    else holder[key] = structuredClone(changed(random, holder[key]));
  }
  return root.value;
}

function changed(random, value) {
  if (random() < 0.08) return pick(random, [...SHAPES, ...NUMBERS, ...WORDS]);
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'string') return pick(random, WORDS);
  if (typeof value === 'number' && random() < 0.4) return pick(random, [-value, value + 1e-7, value + 1, value * 1e3]);
  if (!Array.isArray(value)) return pick(random, NUMBERS);
  const at = Math.floor(random() * value.length);
  const scaled = (factor) => JSON.parse(JSON.stringify(value), (_, x) => (typeof x === 'number' ? x * factor : x));
  return pick(random, [
    [],
    value.slice(0, at),
    value.toSpliced(at, 1),
    value.toReversed(),
    [...value, ...value],
    value.map(() => value[at]),
    scaled(pick(random, [0, -1, 1e-9, 1e6])),
  ]);
}

export function spoilBytes(random, original: Uint8Array) {
  let bytes = Buffer.from(original);
  for (let count = times(random, 4); count > 0; count--) {
    const at = Math.floor(random() * bytes.length);
    const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
    const edits = [
      [before],
      [before, after.subarray(times(random, 20))],
      [before, after.subarray(0, times(random, 40)), after],
      [before, Buffer.of(random() * 256), after.subarray(1)],
      [before, Buffer.from(pick(random, TOKENS)), after],
    ];
    bytes = Buffer.concat(pick(random, edits));
  }
  return bytes;
}

export function spoilJson(random, value) {
  return random() < 0.1
    ? spoilBytes(random, Buffer.from(JSON.stringify(value)))
    : Buffer.from(JSON.stringify(spoilValue(random, value)));
}

export function spoilTable(random, rows: string[][]) {
  const cells = rows.map((row) =>
    row.map((cell) => (random() < 0.08 ? pick(random, [...NUMBERS, ...WORDS, ...TOKENS]) : cell)),
  );
  const delimiter = pick(random, [',', ';', '\t']);
  const bytes = Buffer.from(cells.map((row) => row.join(delimiter)).join('\n'), pick(random, ['utf8', 'utf16le']));
  return random() < 0.5 ? spoilBytes(random, bytes) : bytes;
}
