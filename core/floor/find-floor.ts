import type { Drawing, Label } from '../drawing/drawing.ts';
import { InputError } from '../support/errors.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { boundingBox, type Segment } from '../geometry/point.ts';
import { totalArea, type Polygon } from '../geometry/ring.ts';
import { silently, type Progress } from '../support/progress.ts';
import { annotateFloor } from './annotate.ts';
import { assemble, finish } from './assemble/assemble.ts';
import { doorAt, listDoors, shutDoors, sweptBy } from './rooms/doors.ts';
import { drawingDoubts } from './doubts/drawing-doubts.ts';
import { applyEdits, idleErasures, localEdits, type Edits } from './linework/edits.ts';
import { enclose } from './envelope/enclose.ts';
import { fileDoubts } from './doubts/file-doubts.ts';
import { noFloorError, refuseFileFaults } from './doubts/file-faults.ts';
import type { Findings } from './doubts/findings.ts';
import { floorDoubts } from './doubts/floor-doubts.ts';
import type { Floor, FloorOptions, Unmountable } from './floor.ts';
import type { Frame } from './local-frame.ts';
import { gatherClues, type Clues } from './interpret/clues.ts';
import { findFlatDoors } from './rooms/flat-doors.ts';
import { rankDoubts } from './doubts/ranking.ts';
import { interpret } from './interpret/interpret.ts';
import { collectLinework, type Linework } from './linework/linework.ts';
import { checkOptions } from './options.ts';
import { findPlans } from './assemble/sheet-plans.ts';
import type { RoledLayer } from './interpret/layer-evidence.ts';
import { divideIntoRooms } from './rooms/rooms.ts';
import { pointInside } from '../geometry/polygon.ts';
import { refuseTangles } from './linework/tangles.ts';
import { refuseAbsurdUnit, unitName } from './interpret/unit.ts';
import { unmountableStretches } from './assemble/unmountable.ts';
import { validateParts } from './validate.ts';

const PHASE = 'Finding the floor';
const MAX_LINES = 500_000;
const LEAST_EXTENT_METRES = 1;

/** Where an intruder may be in a drawing, with every guess that could be wrong among the floor's doubts. */
export function findFloor(drawing: Drawing, options: FloorOptions = {}, progress: Progress = silently): Floor {
  checkOptions(options);
  refuseFileFaults(drawing, options);
  progress(PHASE, 0);
  const { unit, layers, frame } = interpret(drawing, options);
  const edits = localEdits(options, frame);
  const drawn = collectLinework(layers, drawing.inserts, frame);
  const linework = applyEdits(drawn, edits);
  checkLinework(linework, drawing, options, frame);
  refuseAbsurdUnit(linework.walls, unit.metresPerUnit);
  refuseTangles(linework, layers, frame);
  const labels = layers
    .flatMap(({ layer }) => layer.texts)
    .map(({ text, at, height }) => ({ text, at: frame.toLocal(at), height: height * frame.metresPerUnit }));
  progress(PHASE, 0.2);
  const findings = survey(linework, edits, labels, gatherClues(layers, frame), frame, progress);
  if (findings.parts.length === 0) throw noFloorError(describeOpenWalls(layers, frame), drawing);
  const parts = findings.parts.map(frame.polygonToMetres);
  validateParts(parts);
  const toMetres = ([from, to]: Segment): Segment => [frame.toMetres(from), frame.toMetres(to)];
  const hung = new BoxIndex(linework.swings, ({ hinge }) => [hinge]);
  const floor: Floor = {
    parts,
    metresPerUnit: unit.metresPerUnit,
    unitReason: unit.reason,
    layers: layers.map(({ name, roles, reason }) => ({ name, roles, reason })),
    doors: findings.doors.map((door) => {
      const swings = frame.polygonToMetres(sweptBy(door, hung));
      return { ...door, span: toMetres(door.span), ...(swings.length > 0 && { swings: [...swings] }) };
    }),
    doubts: rankDoubts(
      frame,
      [
        ...drawingDoubts(drawing, options, unit, layers, frame, pointInside(findings.parts[0])),
        ...floorDoubts(findings, layers, idleErasures(drawn, edits)),
      ],
      totalArea(parts),
    ),
    rooms: findings.rooms.map((room) => ({
      ...room,
      outline: frame.polygonToMetres(room.outline),
      ...(room.labels && { labels: room.labels.map(({ text, at }) => ({ text, at: frame.toMetres(at) })) }),
    })),
    unmountable: unmountableStretches(findings.parts, unmountableLines(findings)).map(({ span, reason }) => ({
      span: toMetres(span),
      reason,
    })),
    plans: findings.clusters
      .filter(({ objection }) => objection === null)
      .map(({ title, area, region }) => ({ label: title, area, region: frame.regionToDrawing(region) })),
    leftOut: leftOutSpaces(findings).map(frame.polygonToMetres),
  };
  progress(PHASE, 1);
  return annotateFloor({ ...floor, doubts: [...fileDoubts(drawing, floor), ...floor.doubts] }, options);
}

function survey(
  linework: Linework,
  edits: Edits,
  labels: readonly Label[],
  clues: Clues,
  frame: Frame,
  progress: Progress,
): Findings {
  const enclosure = enclose(linework, edits, clues);
  progress(PHASE, 0.6);
  const assembly = assemble(enclosure, linework, edits, clues);

  const clusters = findPlans(finish(assembly.rough), labels, linework.leaves, edits.inside);
  progress(PHASE, 0.8);
  const open = clusters.flatMap(({ parts, objection }) => (objection === null ? parts : []));
  const { rooms, necks } = divideIntoRooms(open, clues);
  const flat = findFlatDoors(open, linework.closures, enclosure.isOutside);
  const doors = listDoors(open, assembly.doorways, flat, enclosure.seals, necks);
  const secured = edits.securedDoors.flatMap((point) => doorAt(point, doors) ?? []);
  for (const door of secured) door.secured = true;
  const findings = { ...assembly, frame, edits, linework, clues, enclosure, clusters, doors, parts: open, rooms };
  if (secured.length === 0) return findings;
  const parts = finish(shutDoors(open, secured));
  return { ...findings, parts, rooms: divideIntoRooms(parts, clues).rooms };
}

function leftOutSpaces({ enclosure, spaces, clusters }: Findings): Polygon[] {
  return [
    ...enclosure.verdicts.filter(({ kind }) => kind === 'outdoors').map(({ area }) => area.outline),
    ...enclosure.yards,
    ...spaces.filter(({ verdict }) => verdict !== 'floor').map(({ outline }) => outline),
    ...clusters.flatMap(({ parts, objection }) => (objection === null ? [] : parts)),
  ];
}

function unmountableLines({ linework, enclosure, doors, edits }: Findings): Unmountable[] {
  const as = (reason: Unmountable['reason'], lines: readonly Segment[]): Unmountable[] =>
    lines.map((span) => ({ span, reason }));
  const closing = (material: string): Segment[] =>
    enclosure.closures.filter((closure) => closure.material === material).map(({ line }) => line);
  return [
    ...as('glass', [...linework.glass, ...closing('glass')]),
    ...as('entrance', [
      ...enclosure.seals,
      ...closing('door'),
      ...closing('edge'),
      ...doors.filter(({ entrance }) => entrance).map(({ span }) => span),
    ]),
    ...as(
      'door',
      doors.filter(({ entrance, secured }) => secured && !entrance).map(({ span }) => span),
    ),
    ...as('forbidden', edits.forbidden),
  ];
}

function checkLinework(
  { walls, glass, closures, solids }: Linework,
  drawing: Drawing,
  { region }: FloorOptions,
  frame: Frame,
): void {
  const corners = [...walls.flat(), ...solids.flat(2)];
  if (corners.length === 0) {
    if (region) throw new InputError(`There are no walls in the region ${region.join(',')}.`);
    throw noFloorError('No walls were found in the drawing.', drawing);
  }
  const count = walls.length + glass.length + closures.length + solids.flat(2).length;
  if (count > MAX_LINES) {
    throw new InputError(
      `The wall, door and window layers hold ${count} lines, over the limit of ${MAX_LINES}: choose fewer layers or a region.`,
    );
  }
  const { minX, minY, maxX, maxY } = boundingBox(corners);
  if (Math.max(maxX - minX, maxY - minY) < LEAST_EXTENT_METRES) {
    throw new InputError(
      `In ${unitName(frame.metresPerUnit)} the walls span less than ${LEAST_EXTENT_METRES} m: choose another unit.`,
    );
  }
}

function describeOpenWalls(layers: readonly RoledLayer[], { metresPerUnit }: Frame): string {
  const names = layers
    .filter(({ roles }) => roles.includes('wall'))
    .slice(0, 5)
    .map(({ name }) => `"${name}"`);
  const where = names.length > 0 ? ` on ${names.join(', ')}` : '';
  return `The walls${where}, read in ${unitName(metresPerUnit)}, enclose no floor: check the wall layers and the unit.`;
}
