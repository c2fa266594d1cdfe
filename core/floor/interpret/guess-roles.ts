import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { Locator, thicknessOf } from '../../geometry/polygon.ts';
import { linesOf, middleOf, thinOut, totalLength } from '../../geometry/segments.ts';
import type { Role } from '../floor.ts';
import type { Frame } from '../local-frame.ts';
import { spacesBetween } from './free-space.ts';
import { countAbutting } from './joints.ts';
import { mayNameRoom, readPlaceNames } from './labels.ts';
import { fillsGap, holdsColumns, LayerEvidence, type RoledLayer } from './layer-evidence.ts';
import type { Meaning } from './names.ts';
import type { Swing } from './swings.ts';
import { areTooDense, cutsThrough } from './wall-faces.ts';

/** How far a layer's lines are believed when they look like walls, by what its name means. Not listed: not at all. */
const BELIEF: Partial<Record<Meaning, number>> = { window: 0.9, opening: 0.7, other: 0.4, furniture: 0.3 };
const LEAST_DOORS = 3;
/** Each partition makes two. */
const LEAST_JOINTS = 6;
/** The step from one standard pen to the next is √2. */
const HEAVIER = 1.3;
const MOST_DOORS_TRIED = 400;
const LEAST_NAMED_ROOMS = 4;
const MOST_OUTLINE_LINES = 4000;
const SAMPLED_LINES = 300;

/** Layers that are taken for walls, each with the reason. */
type Walls = Map<LayerEvidence, string>;

/**
 * Names mislead or say nothing, so the lines get a say. Sets of wall layers are tried, and a layer joins when it makes the
 * result more like a building: doors hang in it, its lines run in pairs, or it parts the rooms' names from one another.
 */
export function guessRoles(named: readonly RoledLayer[], frame: Frame): RoledLayer[] {
  if (named.every(({ source }) => source === 'user')) return [...named];
  const layers = named.map((entry) => new LayerEvidence(entry, frame));
  const known = layers.filter(({ entry }) => entry.roles.includes('wall'));
  const hairlines = findHairlines(layers);
  const hung = wallsByDoors(layers, known, hairlines);
  const paired = [
    ...wallsByPairs(
      layers.filter((layer) => !hairlines.includes(layer)),
      known,
    ),
  ].filter(([layer]) => hung.size === 0 || fitsWith(layer, [...hung.keys()]));
  const guessed: Walls = new Map([...paired, ...hung]);
  for (const layer of wallsByJoints(layers, known))
    if (!guessed.has(layer)) guessed.set(layer, 'other walls end against its lines');
  for (const [layer, reason] of wallsByNames(layers, [...known, ...guessed.keys()], frame)) guessed.set(layer, reason);
  const walls = [...known, ...guessed.keys()];
  const wallIndex = new BoxIndex(
    walls.flatMap(({ curves }) => curves.flatMap(linesOf)),
    (line) => line,
  );
  return layers.map((layer) => settle(layer, guessed.get(layer), walls, wallIndex));
}

function settle(
  layer: LayerEvidence,
  whyWalls: string | undefined,
  walls: readonly LayerEvidence[],
  wallIndex: BoxIndex<Segment>,
): RoledLayer {
  const { entry, meaning } = layer;
  const count = entry.layer.curves.length;
  if (entry.source === 'user') return entry;
  const as = (roles: Role[], reason: string): RoledLayer => ({ ...entry, roles, reason, source: 'geometry' });
  const isColumns = entry.source === 'open' && holdsColumns(layer.curves, 1);
  const reason = whyWalls ?? (isColumns ? 'it holds filled shapes of the size of columns' : null);
  const base = reason ? as(['wall'], reason) : entry;
  if (base.roles.includes('door')) return base;
  if (base.roles.length > 0) {
    if (layer.swings.length === 0) return base;
    return { ...base, roles: [...base.roles, 'door'], reason: `${base.reason}, and it holds door swings` };
  }
  if (meaning !== null && meaning !== 'furniture') return base;
  if (meaning === null && layer.swings.length > 0 && layer.swings.length * 12 >= count)
    return as(['door'], 'it holds door swings');
  const doors = layer.swings.filter((swing) => walls.some((wall) => wall.reaches(swing.hinge, swing)));
  if (doors.length >= LEAST_DOORS && doors.length > layer.swings.length / 2)
    return { ...as(['door', 'window'], 'it holds door swings among other things'), isSifted: true };
  const sample = meaning === null && !areTooDense(layer.index) ? thinOut(layer.lines, SAMPLED_LINES) : [];
  const panes = sample.filter((line) => fillsGap(line, wallIndex, entry.layer));
  if (panes.length >= 4 && totalLength(panes) > 0.3 * totalLength(sample))
    return { ...as(['door', 'window'], 'its lines fill gaps in the walls'), isSifted: true };
  return base;
}

function beliefIn({ entry, meaning }: LayerEvidence): number {
  if (entry.source === 'user' || entry.roles.includes('wall')) return 0;
  return meaning === null ? 1 : (BELIEF[meaning] ?? 0);
}

/** A door hangs in a wall. Layers are added, the best first, while they give many a door the wall that it lacks. */
function wallsByDoors(
  layers: readonly LayerEvidence[],
  known: readonly LayerEvidence[],
  hairlines: readonly LayerEvidence[],
): Walls {
  const doorLayers = layers.filter(({ entry, meaning }) => entry.roles.length > 0 || meaning === null);
  const all = doorLayers.flatMap(({ swings }) => swings);
  const tips = new BoxIndex(all, ({ arc }) => [arc.from, arc.to]);
  const meetsMate = (tip: Point, { hinge, width }: Swing): boolean =>
    tips.near([tip], 0.1).some((other) => distance(other.hinge, hinge) > 0.95 * (width + other.width));
  const hangs = (swing: Swing, walls: readonly LayerEvidence[]): boolean => {
    const isHeld = (jamb: Point): boolean => walls.some((wall) => wall.reaches(jamb, swing));
    return isHeld(swing.hinge) && [swing.arc.from, swing.arc.to].some((tip) => isHeld(tip) || meetsMate(tip, swing));
  };
  const glass = layers
    .filter(({ entry, meaning }) => meaning === 'window' && entry.roles.length === 1)
    .filter(({ swings }) => swings.length === 0);
  const walls = [...known, ...glass];
  const doors = thinOut(all, MOST_DOORS_TRIED);
  const found: Walls = new Map();
  for (;;) {
    const loose = doors.filter((door) => !hangs(door, walls));
    const enough = Math.max(2, 0.15 * doors.length);
    if (loose.length < enough) return found;
    // Single lines are believed only where nothing else holds the doors, since tiles and outlines reach jambs too.
    const needsPairs = loose.length < 0.7 * doors.length;
    const best = layers
      .filter((layer) => beliefIn(layer) > 0 && !walls.includes(layer) && !hairlines.includes(layer))
      .map((layer) => ({
        layer,
        hung: loose.filter((door) => hangs(door, [...walls, layer])).length,
      }))
      .map(({ layer, hung }) => ({ layer, hung, gain: beliefIn(layer) * hung }))
      .filter(({ hung, gain }) => hung >= LEAST_DOORS && gain >= enough)
      .filter(({ layer }) => layer.length > 0 && !areTooDense(layer.index))
      .map((trial) => ({ ...trial, share: trial.layer.paired / trial.layer.length }))
      .filter(({ share }) => !needsPairs || share > 0.5)
      .sort((a, b) => b.gain * (1 + b.share) - a.gain * (1 + a.share))
      .at(0);
    if (!best) return found;
    walls.push(best.layer);
    found.set(best.layer, 'doors hang in its lines');
  }
}

/** The layers with the most long lines in pairs, where the named walls are few beside them. */
function wallsByPairs(layers: readonly LayerEvidence[], walls: readonly LayerEvidence[]): Walls {
  const known = totalLength(walls.filter(({ meaning }) => meaning !== 'column').flatMap(({ long }) => long));
  const open = layers.filter(({ entry }) => entry.source === 'open' && entry.layer.curves.length > 0);
  const pool =
    known > 0 || open.length > 0
      ? open
      : layers.filter(({ entry }) => entry.source === 'name' && entry.roles.length === 0);
  const measured = pool.filter(({ length }) => length > 3 * known);
  const score = ({ length, paired }: LayerEvidence): number => paired + 0.5 * length;
  const [best] = measured.toSorted((a, b) => score(b) - score(a));
  const chosen = measured.filter((layer) => {
    const { length, paired } = layer;
    if (known > 0) return paired > 3 * known;
    return (
      layer === best ||
      (paired > 0.7 * length && paired > 0.25 * best.paired) ||
      (paired > 0.25 * length && length > 0.75 * best.length)
    );
  });
  return new Map(
    chosen.map((layer) => [
      layer,
      layer.paired > 0.5 * layer.length ? 'its lines run in pairs, as the faces of walls do' : 'it has many long lines',
    ]),
  );
}

/** In print, what is cut is drawn heavier than what is only seen. So the finest pen is no wall, if a heavier one may be. */
function findHairlines(layers: readonly LayerEvidence[]): LayerEvidence[] {
  const penOf = ({ entry }: LayerEvidence): number => entry.layer.pen ?? NaN;
  const pens = layers.filter((layer) => penOf(layer) >= 0 && layer.length > 0);
  const finest = Math.min(...pens.map(penOf));
  const heavy = pens.filter((layer) => penOf(layer) > HEAVIER * finest && layer.paired > 0.5 * layer.length);
  return pens.filter(
    (layer) => penOf(layer) <= HEAVIER * finest && heavy.some(({ paired }) => paired > 0.2 * layer.paired),
  );
}

/** The print of a fit-out often names only its own partitions. They end against the shell, whatever the layer of that is called. */
function wallsByJoints(layers: readonly LayerEvidence[], known: readonly LayerEvidence[]): LayerEvidence[] {
  const partitions = thinOut(
    known.flatMap(({ long }) => long),
    10 * SAMPLED_LINES,
  );
  return layers
    .filter(({ entry, length }) => entry.layer.isPrinted && entry.source === 'open' && length > 0)
    .filter((layer) => countAbutting(partitions, layer.index) >= LEAST_JOINTS && fitsWith(layer, known));
}

/** Whether a layer may be more of these walls. Desks are made of short lines, and cables and grids cut through walls. */
function fitsWith(layer: LayerEvidence, walls: readonly LayerEvidence[]): boolean {
  const sample = thinOut(layer.long, SAMPLED_LINES);
  const cutting = sample.filter((line) =>
    walls.some(({ index }) => index.near(line).some((wall) => cutsThrough(line, wall, 0.4))),
  );
  const isLong = layer.length > 0.6 * totalLength(layer.lines);
  return isLong && layer.paired > 0.6 * layer.length && cutting.length < 0.1 * sample.length;
}

/** Some plans draw no partitions, only an outline round each room. Such a layer gives each name a space of its own. */
function wallsByNames(layers: readonly LayerEvidence[], walls: readonly LayerEvidence[], frame: Frame): Walls {
  const names = readPlaceNames(
    layers.map(({ entry }) => entry.layer),
    frame,
  ).filter(mayNameRoom);
  const doors = layers
    .filter(({ entry }) => entry.roles.includes('door'))
    .concat(walls)
    .flatMap(({ swings }) => swings);
  if (names.length < LEAST_NAMED_ROOMS || doors.length >= LEAST_DOORS) return new Map();
  const built = walls.flatMap(({ lines }) => lines);
  const isAlongWall = (line: Segment): boolean =>
    walls.some(({ index }) =>
      index.near([middleOf(line)], 0.4).some((wall) => distanceToSegment(middleOf(line), ...wall) < 0.4),
    );
  const countRooms = (lines: readonly Segment[]): number => {
    const rooms = spacesBetween(lines, [])
      .slice(1)
      .filter((space) => thicknessOf(space) > 0.8);
    const locator = new Locator(rooms, (room) => room);
    return new Set(names.flatMap(({ at }) => locator.at(at)?.slice(0, 1) ?? [])).size;
  };
  const best = layers
    .filter(
      (layer) => (layer.meaning === null || layer.meaning === 'other') && beliefIn(layer) > 0 && !walls.includes(layer),
    )
    .filter(
      ({ lines, length }) => length > 0.3 * totalLength(built) && lines.length + built.length < MOST_OUTLINE_LINES,
    )
    .filter(({ long, length }) => totalLength(long.filter(isAlongWall)) < 0.5 * length)
    .filter(
      ({ long, index }) =>
        long.filter((line) => index.near(line).some((other) => cutsThrough(line, other, 0.4))).length <
        0.1 * long.length,
    )
    .map((layer) => ({ layer, rooms: countRooms(layer.curves.flatMap(linesOf)) }))
    .sort((a, b) => b.rooms - a.rooms)
    .at(0);
  const isConvincing = best !== undefined && best.rooms >= Math.max(LEAST_NAMED_ROOMS, 0.25 * names.length);
  return new Map(isConvincing ? [[best.layer, "it outlines the rooms' names"]] : []);
}
