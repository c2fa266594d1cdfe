import type { Drawing } from '../drawing/drawing.ts';
import { InputError } from '../errors.ts';
import { silently, type Progress } from '../progress.ts';
import { assemble } from './assemble.ts';
import { enclose } from './enclose.ts';
import type { Floor, FloorOptions } from './floor.ts';
import { Frame } from './frame.ts';
import { collectLinework } from './linework.ts';
import { cropLayer } from './region.ts';
import { rolesByGeometry, rolesByName } from './roles.ts';
import { divideIntoRooms } from './rooms.ts';
import { findSwings } from './swings.ts';
import { guessUnit } from './unit.ts';
import { validateParts } from './validate.ts';

export function findFloor(drawing: Drawing, options: FloorOptions = {}, progress: Progress = silently): Floor {
  progress('Finding the floor', 0);
  const { region } = options;
  const named = rolesByName(region ? drawing.layers.map((layer) => cropLayer(layer, region)) : drawing.layers, options);
  const walls = named.filter(({ roles }) => roles.includes('wall'));
  const likely = (walls.length > 0 ? walls : named.filter(({ source }) => source === 'open')).map(({ layer }) => layer);
  const swings = named
    .filter(({ roles, source }) => roles.length > 0 || source === 'open')
    .flatMap(({ layer, roles }) => findSwings(layer.curves, roles.join() === 'door'));
  const unit = options.metresPerUnit
    ? { metresPerUnit: options.metresPerUnit, reason: 'as you chose' }
    : guessUnit(likely, swings, drawing.headerMetresPerUnit);
  const layers = rolesByGeometry(named, unit.metresPerUnit);
  const frame = new Frame(
    unit.metresPerUnit,
    likely.flatMap(({ curves }) => curves.map(({ points }) => points[0])),
  );
  const linework = collectLinework(layers, drawing.inserts, frame);
  if (linework.walls.length + linework.solids.length === 0) throw new InputError('The drawing has no walls.');
  const [inside, outside] = [options.inside, options.outside].map((points = []) => points.map(frame.toLocal));
  const labels = layers.flatMap(({ layer }) => layer.texts).map((label) => ({ ...label, at: frame.toLocal(label.at) }));
  const found = assemble(enclose(linework, inside, outside), linework, { inside, openings: [], labels });
  if (found.parts.length === 0) throw new InputError('The walls enclose no floor.');
  const parts = found.parts.map(frame.polygonToMetres);
  validateParts(parts);
  return {
    parts,
    metresPerUnit: unit.metresPerUnit,
    unitReason: unit.reason,
    layers: layers.map(({ name, roles, reason }) => ({ name, roles, reason })),
    doors: found.doorways.map(({ span, sides }) => ({
      span: [frame.toMetres(span[0]), frame.toMetres(span[1])],
      entrance: sides.includes('outside'),
      secured: false,
    })),
    doubts: [],
    rooms: divideIntoRooms(found.parts, labels).rooms.map(({ name, outline }) => ({
      name,
      outline: frame.polygonToMetres(outline),
    })),
    unmountable: [],
    plans: [],
  };
}
