import { boundingBox, type Segment } from '../../geometry/point.ts';
import { contains, edgesOf, signedArea, totalArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import { grow } from '../../geometry/clip.ts';
import { lengthOf, middleOf, pointBeside, totalLength } from '../../geometry/segments.ts';
import type { Linework } from '../linework/linework.ts';
import { wallFaces } from '../interpret/wall-faces.ts';
import { holdsDisc, Locator, thicknessOf } from '../../geometry/polygon.ts';

/** Long side over short side: ISO sheets, and the ANSI and ARCH series. */
const PAPER_SHAPES = [Math.SQRT2, 22 / 17, 17 / 11];
/** Metres. */
const LEAST_BUILDING_SIDE = 5;
const LEAST_MARGIN = 0.8;
const CANDIDATES = 3;

/**
 * The space between a building and a border on its wall layer, round the sheet or the site. The border has no doors
 * or glass, and is a single line or has the shape of paper; the building has double-line walls, and rooms or doors.
 */
export function findSheetBorder([ground, ...enclosed]: readonly Polygon[], linework: Linework): Polygon | null {
  const outlined = enclosed
    .slice(0, CANDIDATES)
    .filter((space) => space.slice(1).some(isBuildingSized) && thicknessOf(space) > 1);
  if (outlined.length === 0) return null;
  const open = new Locator([ground], (space) => space);
  const openings = [...linework.leaves, ...linework.glass, ...linework.doorLines].map(middleOf);
  const frame = outlined.find(([border, ...islands]) => {
    const edges = edgesOf(border);
    const single = totalLength(edges.filter((edge) => open.at(pointBeside(edge, lengthOf(edge) / 2, -0.03))));
    const isPaper = isPaperShaped(ground) && signedArea(border) > 0.6 * -totalArea([ground.slice(1)]);
    if (single < totalLength(edges) / 2 && !isPaper) return false;
    // The outline of a facade runs close to the rooms, whereas a border stands clear of them.
    const margin = new Locator([[border, ...islands]], (space) => space);
    const clear = edges.filter((edge) => margin.at(pointBeside(edge, lengthOf(edge) / 2, LEAST_MARGIN)));
    if (totalLength(clear) < totalLength(edges) / 2) return false;
    const [outerBand, innerBand] = [0.6, -0.3].map((metres) => grow([border], metres).flat());
    if (openings.some((point) => contains(outerBand, point) && !contains(innerBand, point))) return false;
    return islands.filter(isBuildingSized).some((island) => isBuilding(island, enclosed, linework));
  });
  return frame ?? null;
}

/** The linework without the border and what lies beyond it. */
export function within(border: Ring, linework: Linework): Linework {
  const locator = new Locator(grow([border], -0.02), (polygon) => polygon);
  const keeps = (line: Segment): boolean => locator.at(middleOf(line)) !== null;
  return {
    ...linework,
    walls: linework.walls.filter(keeps),
    closures: linework.closures.filter(({ line }) => keeps(line)),
    solids: linework.solids.filter(([outer]) => outer.every((point) => locator.at(point) !== null)),
  };
}

function isBuildingSized(island: Ring): boolean {
  return holdsDisc([island.toReversed()], LEAST_BUILDING_SIDE);
}

function isPaperShaped([, ...drawn]: Polygon): boolean {
  const { minX, minY, maxX, maxY } = boundingBox(drawn.flat());
  const [short, long] = [maxX - minX, maxY - minY].sort((a, b) => a - b);
  return PAPER_SHAPES.some((shape) => Math.abs(long / short / shape - 1) < 0.005);
}

function isBuilding(island: Ring, spaces: readonly Polygon[], { walls, leaves }: Linework): boolean {
  const footprint = new Locator(grow([island.toReversed()], 0.3), (polygon) => polygon);
  const own = walls.filter((wall) => footprint.at(middleOf(wall)));
  const hasRoom = spaces.some((space) => thicknessOf(space) > 1.5 && contains([island], space[0][0]));
  const hasDoor = leaves.some(([hinge]) => footprint.at(hinge) !== null);
  return (hasRoom || hasDoor) && totalLength([...wallFaces(own)]) > totalLength(own) / 2;
}
