import type { Box, Point } from '../../../geometry/point.ts';
import { cornersOf } from '../../../geometry/boxes.ts';
import { KIND_COLOURS } from '../../figure/legend.ts';
import type { TextStyle, Typesetter } from './typesetter.ts';

export const POINTS_PER_MM = 72 / 25.4;

/** Dark enough, and far enough apart in tone, to survive a grey photocopy. */
export const INK = {
  black: '#111111',
  grey: '#555b63',
  rule: '#b4bac2',
  tint: '#eef1f4',
  white: '#ffffff',
  sweep: KIND_COLOURS.sweep,
  swept: '#d9e8f8',
  viewed: '#bfe3bb',
  fixed: KIND_COLOURS.fixed,
  door: '#1a7a40',
  shutDoor: '#8a5a1c',
  glass: '#3b8fb5',
  fitting: '#b9bec6',
  doubt: '#9a5200',
} as const;

export interface Paint {
  fill?: string;
  stroke?: string;
  /** Points. */
  width?: number;
  dash?: readonly number[];
}

export interface Lettering extends TextStyle {
  colour?: string;
  align?: 'left' | 'centre' | 'right';
}

/** How far a Bézier's handles reach to draw a quarter of a unit circle. */
const HANDLE = 0.5523;

/** One page. Lengths are points, from its top left corner, with y down. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly type: Typesetter;
  readonly links: { box: Box; to: () => Sheet | undefined }[] = [];
  /** Where the job's logo is fitted in. */
  readonly logos: Box[] = [];
  private readonly operators = ['1 J 1 j'];

  constructor(width: number, height: number, type: Typesetter) {
    this.width = width;
    this.height = height;
    this.type = type;
  }

  get content(): string {
    return this.operators.join('\n');
  }

  /** `y` is on the baseline. */
  text(text: string, [x, y]: Point, style: Lettering): void {
    if (text === '') return;
    const share = { left: 0, centre: 0.5, right: 1 }[style.align ?? 'left'];
    const start = this.place([share > 0 ? x - share * this.type.width(text, style) : x, y]);
    this.operators.push(`BT ${rgb(style.colour ?? INK.black)} rg ${start} Td ${this.type.show(text, style)} ET`);
  }

  lines(lines: readonly (readonly Point[])[], paint: Paint): void {
    this.paint(lines.map((points) => this.path(points)).join('\n'), paint);
  }

  /** Filled by the even-odd rule. */
  area(rings: readonly (readonly Point[])[], paint: Paint): void {
    this.paint(this.closedPath(rings), paint);
  }

  box(box: Box, paint: Paint): void {
    this.area([cornersOf(box)], paint);
  }

  circle([x, y]: Point, radius: number, paint: Paint): void {
    const at = (along: number, across: number, quarter: number): string => {
      const [cos, sin] = [[1, 0, -1, 0][quarter], [0, 1, 0, -1][quarter]];
      return this.place([x + radius * (along * cos - across * sin), y + radius * (along * sin + across * cos)]);
    };
    const arcs = [0, 1, 2, 3].map((turn) => `${at(1, HANDLE, turn)} ${at(HANDLE, 1, turn)} ${at(0, 1, turn)} c`);
    this.paint(`${at(1, 0, 0)} m ${arcs.join(' ')} h`, paint);
  }

  clipped(rings: readonly (readonly Point[])[], draw: () => void): void {
    if (rings.length === 0) return;
    this.operators.push(`q ${this.closedPath(rings)} W* n`);
    draw();
    this.operators.push('Q');
  }

  private paint(path: string, { fill, stroke, width = 0.5, dash = [] }: Paint): void {
    if (path === '') return;
    const brush = fill ? `${rgb(fill)} rg ` : '';
    const pen = stroke ? `${rgb(stroke)} RG ${width} w [${dash.join(' ')}] 0 d ` : '';
    this.operators.push(`${brush}${pen}${path} ${fill ? (stroke ? 'B*' : 'f*') : 'S'}`);
  }

  private closedPath(rings: readonly (readonly Point[])[]): string {
    return rings.map((ring) => `${this.path(ring)} h`).join('\n');
  }

  private path(points: readonly Point[]): string {
    return points.map((point, index) => `${this.place(point)} ${index === 0 ? 'm' : 'l'}`).join(' ');
  }

  private place([x, y]: Point): string {
    return `${Math.round(x * 100) / 100} ${Math.round((this.height - y) * 100) / 100}`;
  }
}

function rgb(colour: string): string {
  return [1, 3, 5].map((start) => (parseInt(colour.slice(start, start + 2), 16) / 255).toFixed(2)).join(' ');
}
