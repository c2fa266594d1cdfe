import { distance, interpolate, UNIT_NAMES, type Doubt, type Mend } from '../../core/index.ts';
import { addEdits, pickRegion, removeEdits, setLayerRoles, setUnit } from '../actions/floor-actions.ts';
import { setDoorState } from '../actions/site-actions.ts';
import { mending } from '../stores/document/mending.svelte.ts';
import { site } from '../stores/plan/site.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { tools } from '../stores/ui/tools.svelte.ts';
import { scaled } from './edits.ts';
import { FLOOR_TOOLS } from './floor-tools.ts';

/** Something to do about a doubt, if the guess behind it was wrong. */
export interface Remedy {
  name: string;
  run: () => void;
}

/** The tools that mend each kind of doubt where only the user can tell the place. */
const TOOLS_BY_KIND: Partial<Record<string, (keyof typeof FLOOR_TOOLS)[]>> = {
  'wide-gap': ['wall', 'inside'],
  'bare-entrance': ['close', 'inside'],
  'taken-as-outdoors': ['wall'],
  'door-joins-nothing': ['inside', 'wall'],
  'lost-room': ['wall'],
  'no-door': ['cut'],
  'guessed-door': ['secure'],
  'ignored-lines': ['wall'],
  'full-of-lines': ['erase'],
  'left-out': ['cut'],
  'skipped-entities': ['wall'],
};
const ABOUT_THE_DRAWING = ['guessed-unit', 'guessed-layer', 'missing-layer'];
/** Metres. A doubt about an edit stands on its middle. */
const ON_THE_EDIT = 1e-3;

export function remediesFor({ kind, mend, at }: Doubt): Remedy[] {
  const unmet = mending.edits.filter(
    ({ points }) =>
      kind === 'unmet-edit' && distance(interpolate(points[0], points.at(1) ?? points[0], 0.5), at) < ON_THE_EDIT,
  );
  const archway = kind === 'may-be-archway' ? site.doorAt(at) : null;
  return [
    ...(archway?.state === 'shut' ? [{ name: 'Mark as held open', run: () => setDoorState(archway, 'open') }] : []),
    ...(mend ? [remedyOf(mend)] : []),
    ...(unmet.length > 0 ? [{ name: 'Remove this edit', run: () => removeEdits('Remove an edit', unmet) }] : []),
    ...(ABOUT_THE_DRAWING.includes(kind) ? [{ name: 'See unit and layers', run: () => steps.go('Drawing') }] : []),
    ...(TOOLS_BY_KIND[kind] ?? [])
      .map((id) => FLOOR_TOOLS[id])
      .map(({ name, tool }) => ({ name: `${name}…`, run: () => tools.choose(tool) })),
  ];
}

function remedyOf(mend: Mend): Remedy {
  const { metresPerUnit } = mending;
  if ('inside' in mend) {
    const name = 'Mark as floor';
    return { name, run: () => addEdits(name, 'inside', [[scaled(mend.inside, metresPerUnit)]]) };
  }
  if ('outside' in mend) {
    const name = 'Mark as not floor';
    return { name, run: () => addEdits(name, 'outside', [[scaled(mend.outside, metresPerUnit)]]) };
  }
  if ('region' in mend) return { name: 'Plan only this one', run: () => pickRegion(mend.region) };
  if ('layerRoles' in mend) return { name: 'Take the layer as walls', run: () => setLayerRoles(mend.layerRoles) };
  const unit = UNIT_NAMES.get(mend.metresPerUnit) ?? "the header's unit";
  return { name: `Read it in ${unit}`, run: () => setUnit(mend.metresPerUnit) };
}
