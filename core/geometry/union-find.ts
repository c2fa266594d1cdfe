/** Disjoint sets of whole numbers. Each is a set of its own until it is joined. */
export class UnionFind {
  private readonly parent: number[];

  /** `list` gives the numbers from 0 up to `count`. */
  constructor(count = 0) {
    this.parent = Array.from({ length: count }, (_, index) => index);
  }

  copy(): UnionFind {
    const copy = new UnionFind();
    for (const parent of this.parent) copy.parent.push(parent);
    return copy;
  }

  find(member: number): number {
    const { parent } = this;
    while (parent.length <= member) parent.push(parent.length);
    while (parent[member] !== member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  /** The joined group goes by the name of the first. */
  join(first: number, second: number): void {
    this.parent[this.find(second)] = this.find(first);
  }

  list(): number[][] {
    return [...groupBy([...this.parent.keys()], (member) => this.find(member)).values()];
  }
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
