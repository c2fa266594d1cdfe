import type { Point } from '../../../geometry/point.ts';

export interface Group {
  code: number;
  value: number;
}

/** The numeric groups of an entity, or of one part of it. Counts in the file are never trusted. */
export class Groups {
  constructor(private readonly groups: Group[]) {}

  number(code: number, fallback = 0): number {
    return this.groups.find((group) => group.code === code)?.value ?? fallback;
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map((group) => group.value);
  }

  hasFlag(code: number, flag: number): boolean {
    return (this.number(code) & flag) !== 0;
  }

  /** By the code of its x. A missing coordinate is NaN, which gets the entity counted as skipped. */
  point(code: number): Point {
    return [this.number(code, NaN), this.number(code + 10, NaN)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, index) => [x, ys.at(index) ?? NaN]);
  }

  /** The runs that each start with this code. */
  split(code: number): Groups[] {
    const runs: Group[][] = [];
    for (const group of this.groups) {
      if (group.code === code) runs.push([]);
      runs.at(-1)?.push(group);
    }
    return runs.map((run) => new Groups(run));
  }

  /** The groups before the first with this code. */
  before(code: number): Groups {
    const end = this.groups.findIndex((group) => group.code === code);
    return end < 0 ? this : new Groups(this.groups.slice(0, end));
  }
}
