import type { Curve, Drawing, HiddenEntities, Layer } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { grown, holds } from '../../geometry/boxes.ts';
import { boundingBox, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { Locator } from '../../geometry/polygon.ts';
import { edgesOf } from '../../geometry/ring.ts';
import { lengthOf, linesOf, middleOf, thinOut, totalLength } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Doubt, Floor, Mend } from '../floor.ts';
import { THIN_WALL, wallFaces } from '../interpret/wall-faces.ts';
import { messageWording, phrase, wordPhrase, type Phrase, type Term } from '../phrase.ts';
import { describeHiding, isNamedAsWall } from './file-faults.ts';

/** Metres. */
const CLEAR_OF_WALLS = 0.1;
const THICKEST_WALL = 1;
const NEAR_A_DOOR = 0.6;
const SHORTEST_PARTITION = 2;
const LOWEST_STOREY = 2;
/** The share of all wall lines that a level must hold, and that must lie on no other level, to be a storey. */
const STOREY_SHARE = { held: 0.15, own: 0.02 };
const MOST_SHOWN = 20;

/** Doubts about how the file was saved: what it hides, dashes or stacks, where that bears on this floor. */
export function fileDoubts(drawing: Drawing, floor: Floor): Doubt[] {
  const survey = new FloorSurvey(floor);
  const wallNames = new Set(floor.layers.filter(({ roles }) => roles.includes('wall')).map(({ name }) => name));
  const walls = drawing.layers.filter(({ name }) => wallNames.has(name));
  return [
    ...stackedStoreys(walls, survey),
    ...(drawing.hidden ?? []).flatMap((hidden) =>
      hidden.cause === 'masked' ? maskedWalls(hidden, wallNames, survey) : hiddenWalls(hidden, survey),
    ),
    ...walls.flatMap((layer) => dashedWalls(layer, walls, survey)),
  ];
}

/** Answers where things lie on the floor, and makes doubts there. All points are in metres. */
class FloorSurvey {
  private readonly parts;
  private readonly edges;
  private readonly doors;
  private readonly box;

  constructor(private readonly floor: Floor) {
    this.parts = new Locator(floor.parts, (part) => part);
    this.edges = new BoxIndex(floor.parts.flat().flatMap(edgesOf), (edge) => edge);
    this.doors = new BoxIndex(
      floor.doors.map(({ span }) => span),
      (span) => span,
    );
    this.box = grown(boundingBox(floor.parts.flat(2)), THICKEST_WALL);
  }

  readonly toMetres = ([x, y]: Point): Point => [x * this.floor.metresPerUnit, y * this.floor.metresPerUnit];

  /** Those within the box round the floor and its walls. */
  linesOf(curves: readonly Curve[]): Segment[] {
    return curves
      .filter(({ kind }) => kind !== 'dimension')
      .flatMap(({ points, closed }) => linesOf({ points: points.map(this.toMetres), closed }))
      .filter((line) => holds(this.box, middleOf(line)));
  }

  isOpenFloor(point: Point): boolean {
    return holds(this.box, point) && this.parts.at(point) !== null && !isNear(this.edges, point, CLEAR_OF_WALLS);
  }

  isAtWall(point: Point): boolean {
    return isNear(this.edges, point, CLEAR_OF_WALLS);
  }

  isAtDoor(point: Point): boolean {
    return isNear(this.doors, point, NEAR_A_DOOR);
  }

  /** None if there are no places. */
  doubt(kind: string, places: readonly Point[], say: (place: Term) => Phrase, mend?: Mend): Doubt[] {
    if (places.length === 0) return [];
    const terms = say({ place: places[0], lead: 'at' });
    const message = wordPhrase(terms, messageWording(this.floor.metresPerUnit));
    const shown = places.length > 1 && { places: thinOut(places, MOST_SHOWN).map((at) => ({ at })) };
    return [{ kind, message, phrase: terms, at: places[0], ...shown, ...(mend && { mend }) }];
  }
}

function isNear(lines: BoxIndex<Segment>, point: Point, reach: number): boolean {
  return lines.near([point], reach).some((line) => distanceToSegment(point, ...line) < reach);
}

function hiddenWalls({ layer, cause, places }: HiddenEntities, survey: FloorSurvey): Doubt[] {
  if (!isNamedAsWall(layer)) return [];
  return survey.doubt(
    'hidden-layer',
    places.map(survey.toMetres).filter((place) => survey.isOpenFloor(place) && !survey.isAtDoor(place)),
    (place) =>
      phrase`Layer "${layer}" is ${describeHiding(cause)} in the file, but has lines on the floor, as ${place}: if those walls stand, show the layer and save the file again, or draw them.`,
  );
}

/** A mask at a door only makes its doorway. */
function maskedWalls({ layer, places }: HiddenEntities, walls: ReadonlySet<string>, survey: FloorSurvey): Doubt[] {
  if (!walls.has(layer)) return [];
  const masked = places.map(survey.toMetres);
  return [
    ...survey.doubt(
      'masked-wall',
      masked.filter((place) => survey.isOpenFloor(place)),
      (place) => phrase`A WIPEOUT hides the wall ${place}, which was taken as an opening: add a wall if it is none.`,
    ),
    ...survey.doubt(
      'masked-wall',
      masked.filter((place) => survey.isAtWall(place) && !survey.isAtDoor(place)),
      (place) => phrase`A WIPEOUT hides the wall ${place}, which was kept: add an opening if there is one.`,
    ),
  ];
}

/** Dashes mean overhead or to be removed, but also a fire rating. Either guess can be wrong. */
function dashedWalls({ name, curves }: Layer, walls: readonly Layer[], survey: FloorSurvey): Doubt[] {
  const lines = survey.linesOf(curves.filter(({ dashed }) => dashed));
  if (curves.every(({ dashed }) => dashed)) {
    if (walls.every((layer) => layer.curves.every(({ dashed }) => dashed))) return [];
    return survey.doubt(
      'dashed-walls',
      lines.map(middleOf).filter((place) => survey.isAtWall(place)),
      (place) => phrase`Layer "${name}" is all dashed, as walls to be removed are, but was kept as walls, as ${place}.`,
      { layerRoles: { [name]: [] } },
    );
  }
  const faces = [...wallFaces(lines, THIN_WALL)].filter((face) => survey.isOpenFloor(middleOf(face)));
  if (totalLength(faces) < 2 * SHORTEST_PARTITION) return [];
  return survey.doubt(
    'dashed-walls',
    faces.sort((a, b) => lengthOf(b) - lengthOf(a)).map(middleOf),
    (place) =>
      phrase`Pairs of dashed lines on layer "${name}", as ${place}, were taken to be overhead: add a wall along any that is a partition.`,
  );
}

/** The tops of walls that are drawn in 3D repeat their feet, and are no storey. */
function stackedStoreys(walls: readonly Layer[], survey: FloorSurvey): Doubt[] {
  const curves = walls.flatMap((layer) => layer.curves);
  const heightOf = ({ elevation = 0 }: Curve): number => Number(survey.toMetres([elevation, 0])[0].toFixed(1));
  const groups = groupBy(curves, heightOf);
  if (groups.size < 2) return [];
  const levels = [...groups].map(([height, members]) => ({ height, lines: survey.linesOf(members) }));
  const total = totalLength(levels.flatMap(({ lines }) => lines));
  const [lowest, ...others] = levels
    .filter(({ lines }) => totalLength(lines) > STOREY_SHARE.held * total)
    .sort((a, b) => a.height - b.height);
  const upper = others.findLast(({ height }) => height - lowest.height >= LOWEST_STOREY);
  if (!upper) return [];
  const [below, above] = [lowest, upper].map(({ lines }) => new BoxIndex(lines, (line) => line));
  const shared = upper.lines.filter((line) => isNear(below, middleOf(line), CLEAR_OF_WALLS));
  const own = [
    ...upper.lines.filter((line) => !isNear(below, middleOf(line), CLEAR_OF_WALLS)),
    ...lowest.lines.filter((line) => !isNear(above, middleOf(line), CLEAR_OF_WALLS)),
  ];
  // Storeys share their outer walls. Lines that share none have only strayed from their level.
  if (totalLength(own) < STOREY_SHARE.own * total || totalLength(shared) < totalLength(upper.lines) / 4) return [];
  return survey.doubt(
    'stacked-storeys',
    own.sort((a, b) => lengthOf(b) - lengthOf(a)).map(middleOf),
    (place) =>
      phrase`Two storeys seem to be drawn one over the other, ${{ metres: upper.height - lowest.height }} apart in height, and the walls of both were taken, as ${place}: save one storey alone.`,
  );
}
