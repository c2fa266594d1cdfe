import Flatbush from 'flatbush';
import { boundingBox, type Point } from './point.ts';

/** Finds items by the bounding boxes of their points. */
export class BoxIndex<Item> {
  readonly items: readonly Item[];
  private readonly tree: Flatbush | null = null;

  constructor(items: readonly Item[], pointsOf: (item: Item) => Iterable<Point>) {
    this.items = items;
    if (items.length === 0) return;
    this.tree = new Flatbush(items.length);
    for (const item of items) {
      const { minX, minY, maxX, maxY } = boundingBox(pointsOf(item));
      this.tree.add(minX, minY, maxX, maxY);
    }
    this.tree.finish();
  }

  /** The items whose boxes come within `margin` of the box round `points`. */
  near(points: Iterable<Point>, margin = 0): Item[] {
    if (!this.tree) return [];
    const { minX, minY, maxX, maxY } = boundingBox(points);
    return this.tree
      .search(minX - margin, minY - margin, maxX + margin, maxY + margin)
      .map((index) => this.items[index]);
  }
}
