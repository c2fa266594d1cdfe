import type { Curve, Drawing } from '../../drawing/drawing.ts';
import type { FloorOptions } from '../floor.ts';
import { Frame } from '../local-frame.ts';
import { cropLayer } from './region.ts';
import { guessRoles } from './guess-roles.ts';
import type { RoledLayer } from './layer-evidence.ts';
import { rolesByName } from './roles.ts';
import { findSwings, type Swing } from './swings.ts';
import { guessUnit, type UnitGuess } from './unit.ts';

/** Settles the unit and the layers' roles. Names come first, since judging a layer by its lines needs the unit. */
export function interpret(
  drawing: Drawing,
  options: FloorOptions,
): { unit: UnitGuess; layers: RoledLayer[]; frame: Frame } {
  const { region, metresPerUnit, addedWalls = [], layerRoles = {} } = options;
  const cropped = region ? drawing.layers.map((layer) => cropLayer(layer, region)) : drawing.layers;
  const named = rolesByName(cropped, options);
  const added = addedWalls.map((points) => ({ points, closed: false, kind: 'line' as const }));
  // The guess is made as if the user had added no wall layer, so that adding one drops none of the others.
  const notWalls = Object.entries(layerRoles).filter(([, roles]) => !roles.includes('wall'));
  const unaided = rolesByName(cropped, { ...options, layerRoles: Object.fromEntries(notWalls) });
  const walls = [...new Set([...likelyWalls(unaided), ...likelyWalls(named)]), ...added];
  const unit =
    metresPerUnit === undefined
      ? guessUnit(walls, swingsOf(named), drawing.headerMetresPerUnit)
      : { metresPerUnit, reason: 'as you chose', evidence: [], rival: null };
  const frameOf = (curves: readonly Curve[]): Frame =>
    new Frame(
      unit.metresPerUnit,
      curves.flatMap(({ points }) => points.slice(0, 1)),
    );
  const layers = guessRoles(unaided, frameOf(walls)).map((guess, rank) =>
    named[rank].source === 'user' ? named[rank] : guess,
  );
  return { unit, layers, frame: frameOf([...likelyWalls(layers), ...added]) };
}

function likelyWalls(layers: readonly RoledLayer[]): Curve[] {
  const choices = [
    layers.filter(({ roles }) => roles.includes('wall')),
    layers.filter(({ source }) => source === 'open'),
    layers,
  ];
  const curves = choices.map((chosen) => chosen.flatMap(({ layer }) => layer.curves));
  // A layer that is named for walls may hold only a stray line or two.
  const isEnough = (chosen: Curve[]): boolean => chosen.length > 3 || chosen.some(({ points }) => points.length > 2);
  return curves.find(isEnough) ?? curves[2];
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
