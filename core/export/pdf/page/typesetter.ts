import bidiFactory from 'bidi-js';
import { Face, type PlacedGlyph } from './face.ts';
import type { PdfFonts } from './options.ts';

export interface TextStyle {
  /** Points. */
  size: number;
  bold?: boolean;
}

/** Text in one font and one direction. */
interface Run {
  face: Face;
  text: string;
  /** Of the Unicode bidirectional algorithm: odd runs from right to left. */
  level: number;
}

/** A letter with the marks on it. */
const CLUSTER = /\P{M}\p{M}*|\p{M}+/gu;
/** Words, and the runs of blanks between them, are shaped singly: the same few come again and again. */
const WORD = / +|[^ ]+/g;
const PLAIN = /^[ -~°²±×·–…]*$/;
const MOST_CHARACTERS_LISTED = 8;

const bidi = bidiFactory();

/** Turns any text into glyphs: it chooses fonts, orders mixed directions, and owns up to what no font has. */
export class Typesetter {
  readonly faces: readonly Face[];
  private readonly missing = new Set<string>();
  private readonly words = new Map<string, PlacedGlyph[]>();

  constructor({ regular, bold, extra = [] }: PdfFonts) {
    this.faces = [
      new Face(bold, 'Bold', "Searchlight's bold font"),
      new Face(regular, 'Regular', "Searchlight's font"),
      ...extra.map(
        (bytes, index) =>
          new Face(bytes, `Extra${index}`, extra.length > 1 ? `Extra font ${index + 1}` : 'The extra font'),
      ),
    ];
  }

  /** About all the text set so far. */
  notes(): { fact: string; advice: string }[] {
    const count = this.missing.size;
    if (count === 0) return [];
    const listed = [...this.missing].slice(0, MOST_CHARACTERS_LISTED).map(codeOf);
    const which = `${listed.join(', ')}${count > listed.length ? ` and ${count - listed.length} more` : ''}`;
    const fact =
      `No font given has the ${count === 1 ? 'character' : 'characters'} ${which}, so the PDF shows each as its ` +
      `Unicode number, like [${listed[0]}].`;
    return [{ fact, advice: 'To print these names, export again with an extra font that has them.' }];
  }

  /** One line of text as it will read: a stand-in takes the place of each character that no font has. */
  printable(text: string): string {
    if (PLAIN.test(text)) return text;
    return text
      .normalize('NFC')
      .replace(/[\t\n\v\f\r\u2028\u2029]+/g, ' ')
      .replace(/[\p{Variation_Selector}\u00AD]/gu, '')
      .replace(/[^ -~]/gu, (character) => {
        // An override of direction would turn the rest of our own sentence round.
        const isControl = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/u.test(character);
        if (!isControl && this.faces.slice(1).some((face) => face.has(character))) return character;
        this.missing.add(character);
        return `[${codeOf(character)}]`;
      });
  }

  width(text: string, style: TextStyle): number {
    let width = 0;
    for (const run of this.runs(text, style)) for (const { advance } of this.glyphs(run)) width += advance;
    return (width * style.size) / 1000;
  }

  /** The operators that show one line. */
  show(text: string, style: TextStyle): string {
    return this.runs(text, style)
      .map((run) => run.face.show(this.glyphs(run), style.size))
      .join(' ');
  }

  /** Breaks at blanks, and inside a word only where it is wider than a whole line. */
  wrap(text: string, style: TextStyle, width: number): string[] {
    const lines = [''];
    let used = 0;
    const add = (piece: string, glue: string): void => {
      const joined = (lines[lines.length - 1] ? glue : '') + piece;
      const needed = this.width(joined, style);
      if (used > 0 && used + needed > width) {
        lines.push(piece);
        used = this.width(piece, style);
      } else {
        lines[lines.length - 1] += joined;
        used += needed;
      }
    };
    for (const word of this.printable(text).split(' ').filter(Boolean)) {
      if (this.width(word, style) <= width) add(word, ' ');
      else unbreakables(word).forEach((piece, index) => add(piece, index === 0 ? ' ' : ''));
    }
    return lines;
  }

  /** Cuts out the middle, since names that are alike mostly differ at the end. */
  shorten(text: string, style: TextStyle, width: number): string {
    if (this.width(text, style) <= width) return text;
    const pieces = unbreakables(this.printable(text));
    const keeping = (count: number): string =>
      `${pieces.slice(0, Math.ceil(count / 2)).join('')}…${pieces.slice(pieces.length - (count >> 1)).join('')}`;
    let count = 0;
    while (this.width(keeping(count + 1), style) <= width) count++;
    return keeping(count);
  }

  /** From left to right. The report is in English, so every line starts at the left. */
  private runs(given: string, { bold }: TextStyle): Run[] {
    const faces = bold ? this.faces : this.faces.slice(1);
    if (PLAIN.test(given)) return [{ face: faces[0], text: given, level: 0 }];
    const text = this.printable(given);
    const { levels } = bidi.getEmbeddingLevels(text, 'ltr');
    const runs: Run[] = [];
    for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
      const level = levels[index];
      for (const piece of faces.some((face) => face.has(cluster)) ? [cluster] : [...cluster]) {
        const shown = level % 2 === 1 ? (bidi.getMirroredCharacter(piece) ?? piece) : piece;
        const face = faces.find((each) => each.has(shown)) ?? faces[0];
        const last = runs.at(-1);
        if (last?.face === face && last.level === level) last.text += shown;
        else runs.push({ face, text: shown, level });
      }
    }
    return inVisualOrder(runs, 0);
  }

  private glyphs({ face, text, level }: Run): PlacedGlyph[] {
    const rightToLeft = level % 2 === 1;
    const words = text.match(WORD) ?? [];
    return (rightToLeft ? words.toReversed() : words).flatMap((word) => {
      const key = `${face.key} ${rightToLeft} ${word}`;
      const glyphs = this.words.get(key) ?? face.shape(word, rightToLeft);
      this.words.set(key, glyphs);
      return glyphs;
    });
  }
}

/** Rule L2 of the bidirectional algorithm: each stretch above a level is reversed once more than that level. */
function inVisualOrder(runs: readonly Run[], level: number): Run[] {
  const stretches: Run[][] = [];
  runs.forEach((run, index) => {
    if (index > 0 && run.level > level && runs[index - 1].level > level) stretches[stretches.length - 1].push(run);
    else stretches.push([run]);
  });
  return stretches.flatMap((stretch) =>
    stretch[0].level > level ? inVisualOrder(stretch, level + 1).reverse() : stretch,
  );
}

function unbreakables(text: string): string[] {
  return text.match(/\[U\+[\dA-F]{4,6}\]|\P{M}\p{M}*|\p{M}+/gu) ?? [];
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
