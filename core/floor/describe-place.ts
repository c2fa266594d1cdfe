import { BoxIndex } from '../geometry/box-index.ts';
import { boundingBox, distance, distanceToSegment, type Point, type Segment } from '../geometry/point.ts';
import { edgesOf, type Polygon } from '../geometry/ring.ts';
import type { Floor } from './floor.ts';
import { Locator } from '../geometry/polygon.ts';

/** Metres from a wall within which a point is on it. */
const NEAR = 0.5;

interface Space {
  name: string;
  outline: Polygon;
  box: ReturnType<typeof boundingBox>;
}

/** Where a point in metres is, as an installer would say it: "Office 2.14, north-east corner". North is up. */
export function describePlace(floor: Pick<Floor, 'rooms' | 'parts'>, point: Point): string {
  return new Places(floor).describe(point);
}

/** Describes many points of one floor, without a pass over its walls for each. */
export class Places {
  private readonly locator: Locator<Space>;
  private readonly edges: BoxIndex<{ edge: Segment; space: Space }>;

  constructor({ rooms, parts }: Pick<Floor, 'rooms' | 'parts'>) {
    const named =
      rooms.length > 0 ? rooms : parts.map((outline) => ({ name: parts.length === 1 ? 'Floor' : null, outline }));
    const spaces = named.map(({ name, outline }, index) => ({
      name: name ?? `Unnamed ${rooms.length > 0 ? 'room' : 'part'} ${index + 1}`,
      outline,
      box: boundingBox(outline[0]),
    }));
    this.locator = new Locator(spaces, ({ outline }) => outline);
    this.edges = new BoxIndex(
      spaces.flatMap((space) => space.outline.flatMap(edgesOf).map((edge) => ({ edge, space }))),
      ({ edge }) => edge,
    );
  }

  describe(point: Point): string {
    const near = this.edges
      .near([point], NEAR)
      .map((found) => ({ ...found, away: distanceToSegment(point, ...found.edge) }))
      .filter(({ away }) => away <= NEAR)
      .sort((a, b) => a.away - b.away);
    const space = this.locator.at(point) ?? near.at(0)?.space;
    if (!space) return 'Outside the floor';
    const walls = near.filter((found) => found.space === space);
    const isAtCorner = walls.some(({ edge }) => distance(edge[0], point) <= NEAR);
    const bearing = bearingIn(space, point);
    if (bearing.length === 0) {
      return `${space.name}, ${isAtCorner ? 'corner near the ' : walls.length > 0 ? 'wall near the ' : ''}middle`;
    }
    const kind = bearing.length === 2 && isAtCorner ? 'corner' : walls.length > 0 ? 'wall' : 'side';
    return `${space.name}, ${bearing.join('-')} ${kind}`;
  }
}

function bearingIn({ box: { minX, minY, maxX, maxY } }: Space, [x, y]: Point): string[] {
  const third = (share: number, low: string, high: string): string[] =>
    share < 1 / 3 ? [low] : share > 2 / 3 ? [high] : [];
  return [...third((y - minY) / (maxY - minY), 'south', 'north'), ...third((x - minX) / (maxX - minX), 'west', 'east')];
}
