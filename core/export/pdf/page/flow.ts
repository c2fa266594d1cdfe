import type { Box } from '../../../geometry/point.ts';
import { boxAt } from '../../../geometry/boxes.ts';
import type { Paper } from './options.ts';
import { INK, POINTS_PER_MM, Sheet, type Lettering } from './sheet.ts';
import type { Typesetter } from './typesetter.ts';

/** Points, upright. */
const PAPER_SIZES: Record<Paper, [width: number, height: number]> = {
  A4: [595.28, 841.89],
  Letter: [612, 792],
  A3: [841.89, 1190.55],
  Tabloid: [792, 1224],
};
/** What goes with each size of plan. */
const TEXT_PAPERS: Record<Paper, Paper> = { A4: 'A4', Letter: 'Letter', A3: 'A4', Tabloid: 'Letter' };
const MARGIN = 14 * POINTS_PER_MM;
const FOOTER = 12;
const LIST_INDENT = 17;

export const BODY = { size: 9 };
export const SMALL = { size: 7.5 };
export const LEADING = 1.35;

export interface Section {
  title: string;
  storey: string | null;
  /** Index into `sheets`. */
  page: number;
}

/** Fills pages from the top down, and starts a new one when a block does not fit. */
export class Flow {
  readonly type: Typesetter;
  readonly sheets: Sheet[] = [];
  readonly sections: Section[] = [];
  /** The top of what comes next. */
  y = 0;
  /** The storey that the coming pages are about, where the building has several. */
  storey: string | null = null;
  /** Of the plans. */
  readonly paper: Paper;
  /** For each sheet. */
  private readonly storeys: (string | null)[] = [];

  constructor(paper: Paper, type: Typesetter) {
    this.paper = paper;
    this.type = type;
  }

  get sheet(): Sheet {
    return this.sheets[this.sheets.length - 1];
  }

  /** The part of the present page that is inside the margins and above the footer. */
  get body(): Box {
    return bodyOf(this.sheet.width, this.sheet.height);
  }

  get width(): number {
    return this.body.maxX - this.body.minX;
  }

  get spaceLeft(): number {
    return this.body.maxY - this.y;
  }

  planBody(landscape: boolean): Box {
    return bodyOf(...this.planSize(landscape));
  }

  newPage(): void {
    this.addSheet(PAPER_SIZES[TEXT_PAPERS[this.paper]]);
  }

  newPlanPage(landscape: boolean): void {
    this.addSheet(this.planSize(landscape));
  }

  /** True if that took a new page. */
  reserve(height: number): boolean {
    if (height <= this.spaceLeft) return false;
    this.newPage();
    return true;
  }

  /** A heading that the contents and the bookmarks list. */
  section(title: string): void {
    this.reserve(110);
    this.mark(title);
    this.heading(this.storey ? `${title}: ${this.storey}` : title, 14);
  }

  /** Lists the present page in the contents and the bookmarks. */
  mark(title: string): void {
    this.sections.push({ title, storey: this.storey, page: this.sheets.length - 1 });
  }

  heading(title: string, size = 10.5): void {
    this.reserve(size + 45);
    if (this.y > MARGIN) this.y += size * 0.8;
    this.paragraph(title, { size, bold: true });
  }

  paragraph(text: string, style: Lettering = BODY, indent = 0): void {
    for (const line of this.type.wrap(text, style, this.width - indent)) {
      this.reserve(style.size * LEADING);
      this.sheet.text(line, [MARGIN + indent, this.y + style.size], style);
      this.y += style.size * LEADING;
    }
    this.y += 3;
  }

  list(items: readonly string[], marker: 'bullet' | 'number' | 'tick box', style: Lettering = BODY): void {
    items.forEach((item, index) => {
      const lines = this.type.wrap(item, style, this.width - LIST_INDENT).length;
      this.reserve(Math.min(lines, 4) * style.size * LEADING);
      if (marker === 'tick box') this.sheet.box(boxAt(MARGIN + 1, this.y + 1.5, 8, 8), { stroke: INK.black });
      else {
        const sign = marker === 'bullet' ? '•' : `${index + 1}.`;
        this.sheet.text(sign, [MARGIN + LIST_INDENT - 4, this.y + style.size], { ...style, align: 'right' });
      }
      this.paragraph(item, style, LIST_INDENT);
    });
  }

  /** Last of all, when the number of pages is known. */
  footers(title: string): void {
    const style = { ...SMALL, colour: INK.grey };
    this.sheets.forEach((sheet, page) => {
      const [right, y] = [sheet.width - MARGIN, sheet.height - MARGIN];
      sheet.box(boxAt(MARGIN, y - 3, right - MARGIN, 0.4), { fill: INK.rule });
      const words = [title, this.storeys[page]].filter(Boolean).join(' · ');
      sheet.text(this.type.shorten(words, style, right - MARGIN - 90), [MARGIN, y + 7], style);
      sheet.text(`Page ${page + 1} of ${this.sheets.length}`, [right, y + 7], { ...style, align: 'right' });
    });
  }

  private addSheet([width, height]: [number, number]): void {
    this.sheets.push(new Sheet(width, height, this.type));
    this.storeys.push(this.storey);
    this.y = MARGIN;
  }

  private planSize(landscape: boolean): [number, number] {
    const [short, long] = PAPER_SIZES[this.paper];
    return landscape ? [long, short] : [short, long];
  }
}

function bodyOf(width: number, height: number): Box {
  return boxAt(MARGIN, MARGIN, width - 2 * MARGIN, height - 2 * MARGIN - FOOTER);
}
