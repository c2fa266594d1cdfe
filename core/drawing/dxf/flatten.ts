import { sizeOf } from '../../geometry/boxes.ts';
import { boundingBox, type Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { coincide, MOST_PLACES, placesOn } from '../arcs.ts';
import type { Curve, Drawing, HiddenEntities, Insert, Layer, SkippedEntities } from '../drawing.ts';
import type { Entity, Placement } from './entities/entity.ts';
import { Masks } from './masks.ts';
import { isEmpty, type Block, type Contents } from './survey.ts';
import { keyOf, type LayerStyle } from './tables.ts';
import { apply, compose, IDENTITY, transformCurve, translation, type Transform } from '../transform.ts';
import { Stencil } from '../trim.ts';

const ENTITIES_PER_REPORT = 20_000;
/** Beyond any survey grid in millimetres: a coordinate this large is damage. */
const LARGEST_COORDINATE = 1e14;
/** As a share of a clip's size. A wall along which a block was clipped still shows. */
const CLIP_SLACK = 1e-6;

/** What the entities of a block take from the INSERTs around them. */
interface Context {
  transform: Transform;
  /** What layer 0 stands for. */
  layer: LayerStyle;
  /** What BYBLOCK stands for. */
  dashed: boolean;
  elevation: number;
  /** Only what all of them show is drawn. */
  clips: Stencil[];
  insert?: number;
  inDimension?: boolean;
}

/** Expands the model's blocks into curves by layer. Each block is parsed once, when it is first placed. */
export class Flattener {
  private readonly layers = new Map<LayerStyle, Layer>();
  private readonly inserts: Insert[] = [];
  private readonly skipped = new Map<string, SkippedEntities>();
  private readonly hidden = new Map<LayerStyle, HiddenEntities>();
  private readonly masks = new Masks();
  private readonly parsedBlocks = new Map<Block, Entity[]>();
  private fillGroups = 0;
  private placed = 0;

  constructor(
    private readonly contents: Contents,
    private readonly parse: (block: Block) => Iterable<Entity>,
    private readonly report: (placed: number) => void,
  ) {}

  flatten(): Omit<Drawing, 'headerMetresPerUnit'> {
    const { model, tables, isOnPaper } = this.contents;
    const context = { transform: IDENTITY, layer: tables.layer('0'), dashed: false, elevation: 0, clips: [] };
    this.hideFrozen(model, context);
    for (const entity of this.parse(model)) this.place(entity, context);
    const layers = [...this.layers.values()];
    const hidden = [...this.hidden.values(), ...this.masks.apply(layers)];
    if (isOnPaper) hidden.push({ layer: '0', cause: 'paper', places: [] });
    return { layers, inserts: this.inserts, skipped: [...this.skipped.values()], ...(hidden.length > 0 && { hidden }) };
  }

  private place(entity: Entity, outer: Context): void {
    if (++this.placed % ENTITIES_PER_REPORT === 0) this.report(this.placed);
    const { type, shape } = entity;
    const context = this.contextOf(entity, outer);
    const { layer, transform } = context;
    if (layer.frozen) return;
    if (shape.is === 'insert') return this.placeInsert(shape, context);
    if (layer.off) return this.hide(layer, shape.is === 'curves' ? placesOn(shape.curves) : [], context);
    if (shape.is === 'mask') {
      const outline = shape.outline.map((point) => apply(transform, point));
      return outline.every(isSound) ? this.masks.add(outline, context.insert !== undefined) : undefined;
    }
    if (shape.is === 'curves') return this.addCurves(type, shape.curves, context);
    if (shape.is === 'unread') return this.skip(type, layer, shape.at && apply(transform, shape.at));
    if (shape.is === 'dimension') {
      const block = this.contents.blocks.get(keyOf(shape.block));
      return block ? this.placeBlock(block, { ...context, inDimension: true }) : this.skip(type, layer);
    }
    // A dimension's figures and defining points would pass for room names and device positions.
    if (context.inDimension) return;
    const at = apply(transform, shape.is === 'point' ? shape.at : shape.label.at);
    if (!isSound(at)) this.skip(type, layer);
    else if (!context.clips.every((clip) => clip.shows(at))) return;
    else if (shape.is === 'point') this.contentOf(layer).points.push(at);
    else if (shape.label.text !== '') {
      const height = shape.label.height * Math.hypot(transform[2], transform[3]);
      this.contentOf(layer).texts.push({ text: shape.label.text, at, height });
    }
  }

  private contextOf(entity: Entity, outer: Context): Context {
    const { tables } = this.contents;
    const layer = entity.layer === '0' ? outer.layer : tables.layer(entity.layer);
    const lineType = keyOf(entity.lineType) || 'BYLAYER';
    const dashed =
      lineType === 'BYBLOCK' ? outer.dashed : tables.isDashed(lineType === 'BYLAYER' ? layer.lineType : lineType);
    const elevation = outer.elevation + entity.elevation * Math.hypot(outer.transform[0], outer.transform[1]);
    const isAlike = layer === outer.layer && dashed === outer.dashed && elevation === outer.elevation;
    return isAlike ? outer : { ...outer, layer, dashed, elevation };
  }

  private placeInsert(placement: Placement, context: Context): void {
    const { scale, spacing, attributes } = placement;
    const { layer, insert: parent } = context;
    const frame = compose(context.transform, placement.frame);
    const origin = apply(frame, [0, 0]);
    const block = this.contents.blocks.get(keyOf(placement.block));
    if (!block || !isSound(origin)) return this.skip('INSERT', layer, origin);
    if (block.external && isEmpty(block)) return this.skip('XREF', layer, origin);
    const boundary = this.contents.clips.get(placement.handle);
    if (boundary === null) this.skip('XCLIP', layer, origin);

    const fromBase = compose([scale[0], 0, 0, scale[1], 0, 0], translation(-block.base[0], -block.base[1]));
    for (let row = 0; row < placement.rows; row++) {
      for (let column = 0; column < placement.columns; column++) {
        const cell = compose(frame, translation(column * spacing[0], row * spacing[1]));
        const inner = { ...context, transform: compose(cell, fromBase) };
        if (boundary) inner.clips = [...context.clips, clipOf(boundary, inner.transform)];
        if (!context.inDimension) {
          const insert: Insert = { block: block.name, layer: layer.name, at: apply(cell, [0, 0]) };
          if (parent !== undefined) insert.parent = parent;
          if (attributes) insert.attributes = attributes;
          inner.insert = this.inserts.push(insert) - 1;
        }
        this.placeBlock(block, inner);
      }
    }
  }

  private placeBlock(block: Block, context: Context): void {
    let entities = this.parsedBlocks.get(block);
    if (!entities) {
      entities = [...this.parse(block)];
      this.parsedBlocks.set(block, entities);
      this.hideFrozen(block, context);
    }
    for (const entity of entities) this.place(entity, context);
  }

  private addCurves(type: string, local: Curve[], context: Context): void {
    const curves = local.map((curve) => transformCurve(context.transform, curve));
    if (!curves.every((curve) => curve.points.every(isSound))) {
      return this.skip(type, context.layer, curves.flatMap((curve) => curve.points).find(isSound));
    }
    const fillGroup = curves.at(0)?.fillGroup === undefined ? undefined : this.fillGroups++;
    for (const curve of context.clips.reduce((shown, clip) => clip.trim(shown), curves)) {
      const { points } = curve;
      if (points.every((point) => coincide(point, points[0]))) continue;
      if (points.length === 2) {
        curve.closed = false;
        if (curve.kind === 'fill') curve.kind = 'line';
      }
      if (fillGroup !== undefined) curve.fillGroup = fillGroup;
      if (context.inDimension) curve.kind = 'dimension';
      if (context.insert !== undefined) curve.insert = context.insert;
      if (context.dashed) curve.dashed = true;
      if (context.elevation !== 0) curve.elevation = context.elevation;
      this.masks.notice(curve);
      this.contentOf(context.layer).curves.push(curve);
    }
  }

  private hideFrozen({ frozen }: Block, context: Context): void {
    for (const [layer, places] of frozen) this.hide(this.contents.tables.layer(layer), places, context);
  }

  private hide(style: LayerStyle, local: readonly Point[], { transform, clips }: Context): void {
    const entry = this.hidden.get(style) ?? { layer: style.name, cause: style.frozen ? 'frozen' : 'off', places: [] };
    for (const point of local.slice(0, MOST_PLACES - entry.places.length)) {
      const at = apply(transform, point);
      if (isSound(at) && clips.every((clip) => clip.shows(at))) entry.places.push(at);
    }
    if (entry.places.length > 0) this.hidden.set(style, entry);
  }

  private skip(type: string, { name: layer }: LayerStyle, at?: Point): void {
    const key = `${type}\n${layer}`;
    let entry = this.skipped.get(key);
    if (!entry) this.skipped.set(key, (entry = { type, layer, count: 0 }));
    entry.count++;
    if (at && isSound(at)) entry.at ??= at;
  }

  private contentOf(style: LayerStyle): Layer {
    let layer = this.layers.get(style);
    if (!layer) this.layers.set(style, (layer = { name: style.name, curves: [], texts: [], points: [] }));
    return layer;
  }
}

function clipOf(boundary: Ring, transform: Transform): Stencil {
  const ring = boundary.map((point) => apply(transform, point));
  return new Stencil([ring], 'clip', CLIP_SLACK * Math.max(...sizeOf(boundingBox(ring))));
}

function isSound([x, y]: Point): boolean {
  return Math.abs(x) < LARGEST_COORDINATE && Math.abs(y) < LARGEST_COORDINATE;
}
