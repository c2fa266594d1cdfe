import type { Curve, Drawing } from '../../drawing/drawing.ts';
import type { FloorOptions } from '../floor.ts';
import { Frame } from '../local-frame.ts';
import { cropLayer } from './region.ts';
import { rolesByGeometry, rolesByName, type RoledLayer } from './roles.ts';
import { findSwings, type Swing } from './swings.ts';
import { guessUnit, type UnitGuess } from './unit.ts';

/** Settles the unit and the layers' roles. Names come first, since judging a layer by its lines needs the unit. */
export function interpret(
  drawing: Drawing,
  options: FloorOptions,
): { unit: UnitGuess; layers: RoledLayer[]; frame: Frame } {
  const { region, metresPerUnit, addedWalls = [] } = options;
  const named = rolesByName(region ? drawing.layers.map((layer) => cropLayer(layer, region)) : drawing.layers, options);
  const added = addedWalls.map((points) => ({ points, closed: false, kind: 'line' as const }));
  const unit =
    metresPerUnit === undefined
      ? guessUnit([...likelyWalls(named), ...added], swingsOf(named), drawing.headerMetresPerUnit)
      : { metresPerUnit, reason: 'as you chose', evidence: [], rival: null };
  const layers = rolesByGeometry(named, unit.metresPerUnit);
  const anchors = [...likelyWalls(layers), ...added].flatMap(({ points }) => points.slice(0, 1));
  return { unit, layers, frame: new Frame(unit.metresPerUnit, anchors) };
}

function likelyWalls(layers: readonly RoledLayer[]): Curve[] {
  const choices = [
    layers.filter(({ roles }) => roles.includes('wall')),
    layers.filter(({ source }) => source === 'open'),
    layers,
  ];
  return choices.map((chosen) => chosen.flatMap(({ layer }) => layer.curves)).find((curves) => curves.length > 0) ?? [];
}

/** Those of the door layers if there are any, because furniture has quarter circles too. */
function swingsOf(layers: readonly RoledLayer[]): Swing[] {
  const certain = layers
    .filter(({ roles }) => roles.includes('door'))
    .flatMap(({ layer, roles }) => findSwings(layer.curves, !roles.includes('wall')));
  if (certain.length > 0) return certain;
  return layers
    .filter(({ roles, source }) => roles.length > 0 || source === 'open')
    .flatMap(({ layer }) => findSwings(layer.curves, false));
}
