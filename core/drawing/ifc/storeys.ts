import * as ifc from 'web-ifc';
import { InputError } from '../../support/errors.ts';
import type { ListedPlan } from '../formats.ts';
import type { Model } from './model.ts';

export interface ModelStorey extends ListedPlan {
  id: number;
  /** Metres, as the model states it. */
  level: number;
}

/** From the lowest. A model that has no storeys is taken as one, at level 0. */
export function storeysOf(model: Model): ModelStorey[] {
  const ids = model.idsOf(ifc.IFCBUILDINGSTOREY);
  if (ids.length === 0) {
    const [project] = model.idsOf(ifc.IFCPROJECT);
    if (project === undefined) throw new InputError('The IFC holds no building: export the architectural model.');
    return [{ id: project, name: 'Storey 1', level: 0, isOccupied: true }];
  }
  const occupied = new Set(
    [ifc.IFCDOOR, ifc.IFCSPACE].flatMap((type) => model.idsOf(type)).flatMap((id) => model.lineage(id)),
  );
  const unit = model.metresPerUnit();
  const placed = ids.map((id) => model.heightOf(id));
  // `Elevation` counts from the building's own zero, so it serves only where all storeys are placed alike.
  const areApart = !placed.includes(null) && new Set(placed).size > 1;
  return ids
    .map((id, index) => {
      const { Name, LongName, Elevation } = model.entity(id);
      const height = areApart ? placed[index] : ids.length === 1 ? (placed[0] ?? Elevation?.value) : Elevation?.value;
      return { id, name: Name?.value || LongName?.value, level: unit * (height ?? 0), isOccupied: occupied.has(id) };
    })
    .sort((a, b) => a.level - b.level)
    .map((storey, index) => ({ ...storey, name: storey.name?.trim() || `Storey ${index + 1}` }));
}
