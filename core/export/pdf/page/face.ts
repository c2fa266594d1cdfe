import { create, type Font, type Glyph, type Subset } from 'fontkit';
import { PDFString, type PDFContext, type PDFRef } from 'pdf-lib';
import { InputError } from '../../../support/errors.ts';

/** A glyph and its place, in thousandths of the text size. */
export interface PlacedGlyph {
  glyph: Glyph;
  advance: number;
  dx: number;
  dy: number;
}

/** A PDF reader accepts no more in one block of a character map. */
const MAP_BLOCK = 100;

/**
 * One font file: it shapes text, and embeds the glyphs that were shown. pdf-lib's own embedder is not used, as it
 * knows no direction of writing and does not position marks.
 */
export class Face {
  /** Its name in a page's resources. */
  readonly key: string;
  private readonly font: Font;
  private readonly subset: Subset;
  /** By code in the subset. */
  private readonly shown = new Map<number, Glyph>();
  private readonly description: string;

  constructor(bytes: Uint8Array, key: string, description: string) {
    this.key = key;
    this.description = description;
    this.font = this.reading(() => {
      const file = create(bytes as Parameters<typeof create>[0]);
      const font = 'fonts' in file ? file.fonts[0] : file;
      // A web font cannot be cut down, and a font of coloured bitmaps has no outlines to print.
      if (font.type !== 'TTF' || !('glyf' in font || 'CFF ' in font)) throw new Error('no outlines');
      font.hasGlyphForCodePoint(32);
      return font;
    });
    this.subset = this.reading(() => this.font.createSubset());
  }

  get isUsed(): boolean {
    return this.shown.size > 0;
  }

  has(text: string): boolean {
    return [...text].every((character) => this.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  }

  /** From left to right. Without kerning and optional ligatures, so that a search of the PDF finds each word. */
  shape(text: string, rightToLeft: boolean): PlacedGlyph[] {
    return this.reading(() => {
      const features = { liga: false, clig: false, kern: false };
      const { glyphs, positions } = this.font.layout(text, features, undefined, undefined, rightToLeft ? 'rtl' : 'ltr');
      return glyphs.map((glyph, index) => {
        const { xAdvance, xOffset, yOffset } = positions[index];
        return { glyph, advance: this.scaled(xAdvance), dx: this.scaled(xOffset), dy: this.scaled(yOffset) };
      });
    });
  }

  /** The operators that show the glyphs and move the pen past them. */
  show(glyphs: readonly PlacedGlyph[], size: number): string {
    const steps = glyphs.map(({ glyph, advance, dx, dy }) => {
      const code = Number(this.subset.includeGlyph(glyph));
      this.shown.set(code, glyph);
      const back = dx + this.scaled(glyph.advanceWidth) - advance;
      const step = `${dx ? -dx : ''}<${hex(code)}>${back ? `${back} ` : ''}`;
      return dy ? `]TJ ${((dy * size) / 1000).toFixed(2)} Ts[${step}]TJ 0 Ts[` : step;
    });
    return `/${this.key} ${size} Tf[${steps.join('').replaceAll('><', '')}]TJ`;
  }

  embed(context: PDFContext): PDFRef {
    const { ascent, descent, capHeight, bbox, postscriptName } = this.font;
    const isCff = 'CFF ' in this.font;
    const name = `SLIGHT+${(postscriptName ?? '').replace(/[^\w-]/g, '')}-${this.key}`;
    const program = this.reading(() => this.subset.encode());
    const file = context.flateStream(program, isCff ? { Subtype: 'CIDFontType0C' } : { Length1: program.length });
    const descriptor = context.obj({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: 4,
      FontBBox: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map((units) => this.scaled(units)),
      ItalicAngle: 0,
      Ascent: this.scaled(ascent),
      Descent: this.scaled(descent),
      CapHeight: this.scaled(capHeight || ascent),
      StemV: 0,
      [isCff ? 'FontFile3' : 'FontFile2']: context.register(file),
    });
    const glyphs = context.obj({
      Type: 'Font',
      Subtype: isCff ? 'CIDFontType0' : 'CIDFontType2',
      BaseFont: name,
      CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
      CIDToGIDMap: isCff ? undefined : 'Identity',
      FontDescriptor: context.register(descriptor),
      W: [...this.shown].flatMap(([code, glyph]) => [code, [this.scaled(glyph.advanceWidth)]]),
    });
    return context.register(
      context.obj({
        Type: 'Font',
        Subtype: 'Type0',
        BaseFont: name,
        Encoding: 'Identity-H',
        DescendantFonts: [context.register(glyphs)],
        ToUnicode: context.register(context.flateStream(this.characterMap())),
      }),
    );
  }

  /** Tells a reader which text each glyph stands for. */
  private characterMap(): string {
    const pairs = [...this.shown].map(([code, { codePoints }]) => {
      const units = String.fromCodePoint(...codePoints).split('');
      return `<${hex(code)}> <${units.map((unit) => hex(unit.charCodeAt(0))).join('')}>`;
    });
    const lines = [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ];
    for (let start = 0; start < pairs.length; start += MAP_BLOCK) {
      const block = pairs.slice(start, start + MAP_BLOCK);
      lines.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
    }
    return [...lines, 'endcmap CMapName currentdict /CMap defineresource pop end end'].join('\n');
  }

  private scaled(units: number): number {
    return Math.round((units * 1000) / this.font.unitsPerEm);
  }

  /** fontkit reads a table only when it is needed, so a damaged file can fail at any step. */
  private reading<Result>(read: () => Result): Result {
    try {
      return read();
    } catch {
      throw new InputError(`${this.description} is damaged, or is not a .ttf, .otf or .ttc font with outlines.`);
    }
  }
}

function hex(code: number): string {
  return code.toString(16).padStart(4, '0');
}
