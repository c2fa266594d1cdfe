import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { cornersOf } from '../../geometry/boxes.ts';
import { boundingBox, type Box } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { line } from '../arcs.ts';
import type { Curve } from '../drawing.ts';
import { pastLimit } from '../formats.ts';
import { apply, compose, type Transform } from '../transform.ts';
import { Stencil } from '../trim.ts';
import type { PdfLibrary } from './document.ts';
import { areaOf, subpathsOf } from './paths.ts';

const MOST_POINTS = 2_000_000;
/** Points. A line this near to the edge of a clip or a mask is still seen. */
export const EDGE_SLACK = 0.25;
const PATTERN = 'pattern';
const UNIT_SQUARE = { minX: 0, minY: 0, maxX: 1, maxY: 1 };

type Layers = Awaited<ReturnType<PDFDocumentProxy['getOptionalContentConfig']>>;
type Operation = keyof PdfLibrary['OPS'];

/** How something is painted. */
export interface Ink {
  /** The PDF's own layer. */
  layer: string | null;
  /** `#rrggbb`, or `pattern`. */
  colour: string;
  /** The pen's width in points, or null for a fill. */
  width: number | null;
  isOpaque: boolean;
}

/** One stroked or filled path, as far as its clips show it. */
export interface Mark {
  ink: Ink;
  curves: Curve[];
}

interface State {
  transform: Transform;
  clips: Stencil[];
  width: number;
  isDashed: boolean;
  stroke: string;
  fill: string;
  strokeAlpha: number;
  fillAlpha: number;
  isBlended: boolean;
}

/** Follows a page's operators, and keeps what they paint, in order. */
export class Painter {
  readonly marks: Mark[] = [];
  readonly pictures: Box[] = [];
  /** What the layers that are switched off would show. */
  readonly hiddenMarks: Mark[] = [];
  private state: State;
  private readonly saved: State[] = [];
  private readonly sections: { layer: string | null; isShown: boolean }[] = [];
  /** Whether each open group only defines a soft mask, and so paints nothing. */
  private readonly groups: boolean[] = [];
  private clipRule: 'clip' | 'eoClip' | null = null;
  private previous: Operation | null = null;
  private points = 0;

  constructor(
    transform: Transform,
    private readonly page: Box,
    private readonly layers: Layers,
  ) {
    const clips = [new Stencil([cornersOf(page)], 'clip', EDGE_SLACK)];
    const paint = { stroke: '#000000', fill: '#000000', strokeAlpha: 1, fillAlpha: 1, isBlended: false };
    this.state = { transform, clips, width: 1, isDashed: false, ...paint };
  }

  /** `nameOf` gives the operation of a code, which a path holds to say how it is painted. */
  follow(operation: Operation, values: unknown[], nameOf: (code: number) => Operation): void {
    const { state } = this;
    switch (operation) {
      case 'save':
        this.saved.push({ ...state });
        break;
      case 'restore':
        // Pictures are not decoded, so that all that is left of one is the transform that would have placed it.
        if (this.previous === 'transform') this.addPicture();
        this.state = this.saved.pop() ?? state;
        break;
      case 'transform':
        state.transform = compose(state.transform, values as unknown as Transform);
        break;
      case 'paintFormXObjectBegin':
        this.beginForm(...(values as [Transform | null, number[] | null]));
        break;
      case 'paintFormXObjectEnd':
        this.state = this.saved.pop() ?? state;
        break;
      case 'beginGroup':
        this.groups.push(Boolean((values[0] as { smask?: unknown }).smask));
        break;
      case 'endGroup':
        this.groups.pop();
        break;
      case 'beginMarkedContent':
      case 'beginMarkedContentProps':
        this.beginSection(values[0] === 'OC' ? (values[1] as { id?: string; ids?: string[] } | null) : null);
        break;
      case 'endMarkedContent':
        this.sections.pop();
        break;
      case 'clip':
      case 'eoClip':
        this.clipRule = operation;
        break;
      case 'constructPath':
        this.paintPath(nameOf(values[0] as number), (values[1] as [Float32Array | null])[0] ?? []);
        break;
      case 'shadingFill':
        this.addFill([cornersOf(this.page)], PATTERN);
        break;
      default:
        setPaint(state, operation, values);
    }
    this.previous = operation;
  }

  private beginForm(matrix: Transform | null, bounds: number[] | null): void {
    const { state } = this;
    this.saved.push({ ...state });
    if (matrix) state.transform = compose(state.transform, matrix);
    if (!bounds) return;
    const [minX, minY, maxX, maxY] = bounds;
    this.clipTo([cornersOf({ minX, minY, maxX, maxY }).map((corner) => apply(state.transform, corner))]);
  }

  private beginSection(group: { id?: string; ids?: string[] } | null): void {
    const outer = this.sections.at(-1) ?? { layer: null, isShown: true };
    const id = group?.id ?? group?.ids?.[0];
    const layer: string | null = (id && this.layers.getGroup(id)?.name?.trim()) || outer.layer;
    this.sections.push({ layer, isShown: outer.isShown && (!group || this.layers.isVisible(group)) });
  }

  private paintPath(how: Operation, numbers: ArrayLike<number>): void {
    const { transform, fill, stroke, width, isDashed, strokeAlpha } = this.state;
    const subpaths = subpathsOf(numbers, transform);
    this.points += subpaths.reduce((sum, { points }) => sum + points.length, 0);
    if (this.points > MOST_POINTS) throw pastLimit('pdf', `${MOST_POINTS.toLocaleString('en-US')} points on a page`);
    const [isFilled, isStroked] = [/fill/i.test(how), /stroke/i.test(how)];
    const area = isFilled ? areaOf(subpaths, /eo/i.test(how)) : [];
    this.addFill(area, fill);
    // A fill is often edged in its own colour to hide its seams, which are no lines of the drawing.
    if (isStroked && strokeAlpha > 0 && !(area.length > 0 && stroke === fill)) {
      const [a, b, c, d] = transform;
      const curves = isDashed ? subpaths.map((subpath) => ({ ...subpath, dashed: true })) : subpaths;
      this.add(curves, { colour: stroke, width: width * Math.sqrt(Math.abs(a * d - b * c)), isOpaque: true });
    }
    if (this.clipRule) this.clipTo(areaOf(subpaths, this.clipRule === 'eoClip'));
    this.clipRule = null;
  }

  private clipTo(rings: Ring[]): void {
    this.state.clips = [...this.state.clips, new Stencil(rings, 'clip', EDGE_SLACK)];
  }

  private addFill(area: Ring[], colour: string): void {
    const { fillAlpha, isBlended } = this.state;
    if (fillAlpha === 0) return;
    const traits = {
      kind: 'fill',
      fillGroup: this.marks.length,
      ...(colour === PATTERN && { patterned: true }),
    } as const;
    const curves = area.map((ring): Curve => ({ ...line([...ring], true), ...traits }));
    this.add(curves, { colour, width: null, isOpaque: fillAlpha === 1 && !isBlended });
  }

  private add(whole: Curve[], ink: Omit<Ink, 'layer'>): void {
    if (whole.length === 0 || this.groups.includes(true)) return;
    const curves = this.state.clips.reduceRight((shown, clip) => clip.trim(shown), whole);
    const { layer = null, isShown = true } = this.sections.at(-1) ?? {};
    if (curves.length > 0) (isShown ? this.marks : this.hiddenMarks).push({ ink: { ...ink, layer }, curves });
  }

  private addPicture(): void {
    this.pictures.push(boundingBox(cornersOf(UNIT_SQUARE).map((corner) => apply(this.state.transform, corner))));
  }
}

function setPaint(state: State, operation: Operation, [value]: unknown[]): void {
  if (operation === 'setLineWidth') state.width = Math.abs(value as number);
  else if (operation === 'setDash') state.isDashed = hasGaps(value as number[]);
  else if (operation === 'setStrokeRGBColor') state.stroke = value as string;
  else if (operation === 'setFillRGBColor') state.fill = value as string;
  else if (operation === 'setStrokeColorN') state.stroke = PATTERN;
  else if (operation === 'setFillColorN') state.fill = PATTERN;
  else if (operation === 'setGState') {
    for (const [key, setting] of value as [string, unknown][]) {
      if (key === 'LW') state.width = Math.abs(setting as number);
      else if (key === 'D') state.isDashed = hasGaps((setting as number[][])[0]);
      else if (key === 'CA') state.strokeAlpha = setting as number;
      else if (key === 'ca') state.fillAlpha = setting as number;
      else if (key === 'BM') state.isBlended = setting !== 'source-over';
    }
  }
}

/** A pattern lists dashes and gaps in turn, and one of odd length swaps them each time round. */
function hasGaps(pattern: readonly number[]): boolean {
  return pattern.some((length, index) => length > 0 && (index % 2 === 1 || pattern.length % 2 === 1));
}
