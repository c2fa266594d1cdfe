import { degreesToward, pointAt } from '../../geometry/angle.ts';
import { segmentOf } from '../../geometry/mesh/mesh.ts';
import {
  boundingBox,
  distance,
  distanceToSegment,
  interpolate,
  type Point,
  type Segment,
} from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { edgesOf, type Ring } from '../../geometry/ring.ts';
import { Joins, type Link, type OpenFloor } from '../holes/chords.ts';

/** Metres. Shorter faces give no direction, and wider holes are not columns. */
const SHORTEST_FACE = 0.15;
const WIDEST_COLUMN = 2;

/** One fixed beam that runs past several holes, so near to the chords between them that it holds them all. */
export interface Row {
  beam: Segment;
  chords: Segment[];
}

/** Takes rows into `joins`, the one that joins the most rings first, for as long as one joins more than a chord does. */
export function takeRows(floor: OpenFloor, joins: Joins, radius: number, allows: (beam: Segment) => boolean): Row[] {
  const free = new Map<Link, boolean>();
  const isFree = (link: Link): boolean => free.get(link) ?? free.set(link, floor.isFree(link)).get(link) === true;
  const gainOf = (links: Link[], within = new Joins(joins)): Link[] =>
    links.filter((link) => within.take(link, isFree));
  const offers = linesOf(floor).flatMap((line) => {
    const beam = beamBeside(floor, line, radius / 3);
    const links = beam && allows(beam) ? linksAlong(floor, beam, 0.85 * radius) : [];
    return beam && links.length > 1 ? [{ beam, links, gain: links.length }] : [];
  });
  const rows: Row[] = [];
  // Gains only fall, so an offer whose gain still stands is the best.
  const byGain = (a: (typeof offers)[number], b: typeof a): number =>
    a.gain - b.gain || distance(...b.beam) - distance(...a.beam);
  for (let offer = offers.sort(byGain).pop(); offer; offer = offers.sort(byGain).pop()) {
    const gain = gainOf(offer.links).length;
    if (gain === offer.gain)
      rows.push({ beam: offer.beam, chords: gainOf(offer.links, joins).map(({ chord }) => chord) });
    else if (gain > 1) offers.push({ ...offer, gain });
  }
  return rows;
}

/** Lines with a hole on their right: along its faces, and along the sides of two neighbouring columns. */
function linesOf(floor: OpenFloor): Segment[] {
  const holes = floor.parts.flatMap((rings) => rings.slice(1));
  const columns = new Map<number, { ring: Ring; centre: Point }>();
  for (const ring of holes) {
    const { minX, minY, maxX, maxY } = boundingBox(ring);
    const centre = interpolate([minX, minY], [maxX, maxY], 0.5);
    if (2 * distance(centre, [minX, minY]) < WIDEST_COLUMN) columns.set(floor.ringOf(ring[0]), { ring, centre });
  }
  const tangents = new Map<string, Segment>();
  floor.mesh.twin.forEach((_, edge) => {
    const { rings } = floor.linkOf(segmentOf(floor.mesh, edge));
    const [one, other] = rings.map((ring) => columns.get(ring));
    if (!one || !other || one === other || tangents.has(String(rings))) return;
    const leftmost = (ring: Ring): Point =>
      ring.reduce((best, corner) =>
        turn(one.centre, other.centre, corner) > turn(one.centre, other.centre, best) ? corner : best,
      );
    tangents.set(String(rings), [leftmost(one.ring), leftmost(other.ring)]);
  });
  return [...holes.flatMap(edgesOf).filter((face) => distance(...face) >= SHORTEST_FACE), ...tangents.values()];
}

/** From wall to wall, a little to the left of the line. */
function beamBeside({ walls }: OpenFloor, line: Segment, offset: number): Segment | null {
  const degrees = degreesToward(...line);
  const middle = pointAt(interpolate(...line, 0.5), degrees + 90, offset);
  const [back, ahead] = [walls.cast(middle, degrees + 180), walls.cast(middle, degrees)];
  return back > 0 && ahead > 0 ? [pointAt(middle, degrees + 180, back), pointAt(middle, degrees, ahead)] : null;
}

/** Between corners of different rings that follow each other along the beam, shortest first. */
function linksAlong(floor: OpenFloor, beam: Segment, within: number): Link[] {
  const corners = floor.walls.near(beam, within).map(([corner]) => corner);
  const near = corners.filter((corner) => distanceToSegment(corner, ...beam) <= within);
  const ends = beam.filter((end) => near.every((corner) => distance(corner, end) > within));
  const stops = [...ends, ...near].sort((a, b) => distance(beam[0], a) - distance(beam[0], b));
  return stops
    .slice(1)
    .map((stop, index) => floor.linkOf([stops[index], stop]))
    .filter(({ rings }) => rings[0] !== rings[1])
    .sort((a, b) => distance(...a.chord) - distance(...b.chord));
}
