import {
  contains,
  isSameDoubt,
  placesOf,
  pointInside,
  type Doubt,
  type FloorOptions,
  type Point,
  type Region,
  type Role,
  type Room,
} from '../../core/index.ts';
import { showPlace } from './view-actions.ts';
import { camera } from '../stores/ui/camera.svelte.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { mending } from '../stores/document/mending.svelte.ts';
import { scaled, withEdits, withoutEdits, type Edit, type EditKind } from '../tools/edits.ts';

/** `places` are in metres. The edits that they overrule go in the same undo step. */
export function addEdits(
  label: string,
  kind: EditKind,
  places: readonly (readonly Point[])[],
  overruled: readonly Edit[] = [],
): void {
  camera.hold();
  edit(label, (edits) => withEdits(withoutEdits(edits, overruled), kind, places, mending.metresPerUnit));
}

export function removeEdits(label: string, removed: readonly Edit[]): void {
  camera.hold();
  edit(label, (edits) => withoutEdits(edits, removed));
}

/** Undefined takes the whole sheet. */
export function pickRegion(region: Region | undefined): void {
  edit(region ? 'Pick a plan' : 'Take the whole sheet', (edits) => ({ ...edits, region }));
  camera.fit();
}

export function setLayerRoles(roles: Record<string, Role[]>): void {
  edit('Change a layer', (edits) => ({ ...edits, layerRoles: { ...edits.layerRoles, ...roles } }));
}

export function guessLayerRoles(layer: string): void {
  edit('Reset a layer', (edits) => {
    const others = Object.entries(edits.layerRoles ?? {}).filter(([name]) => name !== layer);
    return { ...edits, layerRoles: Object.fromEntries(others) };
  });
}

/** Undefined leaves it to be guessed. A picture is scaled with what was traced over it. */
export function setUnit(metresPerUnit: number | undefined): void {
  doc.change('Change the scale', ({ edits, backdrop }) => {
    const factor = (metresPerUnit ?? 1) / (edits.metresPerUnit ?? 1);
    return {
      edits: { ...edits, metresPerUnit },
      backdrop: backdrop && {
        ...backdrop,
        at: scaled(backdrop.at, factor),
        metresPerPixel: backdrop.metresPerPixel * factor,
      },
    };
  });
}

export function showDoubt(doubt: Doubt): void {
  mending.doubt = doubt;
  showPlace(doubt.at, doubt.outline?.flat() ?? []);
}

/** An empty name gives the room back the one in the drawing. */
export function renameRoom({ outline }: Room, name: string): void {
  const { metresPerUnit } = mending;
  camera.hold();
  edit('Name a room', (edits) => {
    const others = (edits.roomNames ?? []).filter(({ at }) => !contains(outline, scaled(at, metresPerUnit)));
    const own = name.trim() === '' ? [] : [{ at: scaled(pointInside(outline), 1 / metresPerUnit), name: name.trim() }];
    return { ...edits, roomNames: [...others, ...own] };
  });
}

export function setChecked(doubt: Doubt, isChecked: boolean): void {
  const { metresPerUnit } = mending;
  const places = placesOf(doubt);
  camera.hold();
  edit(isChecked ? 'Mark a doubt as checked' : 'Open a doubt again', (edits) => {
    const others = (edits.checkedDoubts ?? []).filter(
      ({ kind, at }) => kind !== doubt.kind || !places.some((place) => isSameDoubt(scaled(at, metresPerUnit), place)),
    );
    const own = isChecked ? places.map((place) => ({ kind: doubt.kind, at: scaled(place, 1 / metresPerUnit) })) : [];
    return { ...edits, checkedDoubts: [...others, ...own] };
  });
}

function edit(label: string, recipe: (edits: FloorOptions) => FloorOptions): void {
  doc.change(label, ({ edits }) => ({ edits: recipe(edits) }));
}
