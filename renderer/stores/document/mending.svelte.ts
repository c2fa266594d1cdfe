import {
  edgesOf,
  type Door,
  type Doubt,
  type Region,
  type Point,
  type Room,
  type Segment,
} from '../../../core/index.ts';
import { listEdits, type Edit } from '../../tools/edits.ts';
import { drawnNear, linesThrough } from '../../tools/lines.ts';
import { snap, type Snap } from '../../tools/snap.ts';
import type { Pointer } from '../../tools/tool.ts';
import { doc } from './document.svelte.ts';

/** What the drawing and floor tools work on, in the metres of the survey on show. */
class Mending {
  readonly metresPerUnit: number = $derived(doc.survey?.metresPerUnit ?? 1);
  private readonly options = $derived(doc.storey.edits);
  private readonly floor = $derived(doc.survey?.floor);
  readonly edits: Edit[] = $derived(listEdits(this.options, this.metresPerUnit));
  readonly doors: Door[] = $derived(this.floor?.doors ?? []);
  readonly rooms: Room[] = $derived(this.floor?.rooms ?? []);
  readonly boundary: Segment[] = $derived(this.floor?.parts.flat().flatMap(edgesOf) ?? []);
  private readonly added = $derived(
    this.edits.flatMap(({ kind, points }) => (kind === 'addedWalls' ? linesThrough(points) : [])),
  );
  /** A picture or a page has no sure scale of its own, and a floor at a made-up one would give a false plan. */
  readonly needsScale: boolean = $derived(
    (doc.storey.backdrop !== null || doc.survey?.kind === 'pdf') && this.options.metresPerUnit === undefined,
  );

  /** The stretch that was picked for calibration, in drawing units, until its length is given. */
  ruler = $state.raw<Segment | null>(null);
  /** The doubt that is open. It lapses with the floor that it was about. */
  doubt: Doubt | null = $derived.by(() => (void this.floor, null));
  /** Which of the open doubt's places is on show. */
  place: number = $derived.by(() => (void this.doubt, 0));
  /** The layer of the line that was clicked. */
  pickedLayer = $state<string | null>(null);
  /** The room that was clicked to be named. Each click makes a new object, so that the same room can be asked twice. */
  naming = $state.raw<{ rank: number } | null>(null);
  /** The plan on the sheet that is pointed out. */
  litRegion = $state.raw<Region | null>(null);
  /** The edits that are pointed out. */
  lit = $state.raw<readonly Edit[]>([]);

  /** The lines near the points, on layers that have a role, but for those that were erased whole. */
  usedLines(points: readonly Point[], margin: number): Segment[] {
    const layers = doc.survey?.layers.filter(({ roles }) => roles.length > 0) ?? [];
    return this.drawn(layers, points, margin);
  }

  walls(points: readonly Point[], margin: number): Segment[] {
    const layers = doc.survey?.layers.filter(({ roles }) => roles.some((role) => role !== 'door')) ?? [];
    return [...this.drawn(layers, points, margin), ...this.added];
  }

  /** Lines of ignored layers pull only where no other is near, so that a dimension does not win over a wall. */
  readonly snap = (pointer: Pointer, placed: readonly Point[]): Snap => {
    const { at, reach } = pointer;
    const toWalls = snap(pointer, [...this.usedLines([at], reach), ...this.added], placed);
    return toWalls.to ? toWalls : snap(pointer, this.drawn(doc.survey?.layers ?? [], [at], reach), placed);
  };

  private readonly erased = $derived(
    new Set(this.edits.filter(({ kind }) => kind === 'erased').map(({ points }) => keyOf(points))),
  );

  private drawn(layers: readonly { name: string }[], points: readonly Point[], margin: number): Segment[] {
    const lines = doc.survey ? drawnNear(doc.survey, layers, points, margin) : [];
    return this.erased.size === 0 ? lines : lines.filter((line) => !this.erased.has(keyOf(line)));
  }
}

/** To the millimetre, because an edit has been to drawing units and back. */
function keyOf(points: readonly Point[]): string {
  return points
    .flat()
    .map((metres) => Math.round(metres * 1000))
    .join();
}

export const mending = new Mending();
