/** Events and the least delays between them, kept at their earliest times while links are added and taken back. */
export class Events {
  readonly times: number[] = [];
  private readonly links: { to: number; delay: number }[][] = [];
  /** What to undo, the latest last: an event's former time, or null for the link last added from it. */
  private readonly trail: [event: number, time: number | null][] = [];

  /** Returns the number of the first. */
  add(count: number): number {
    for (let each = 0; each < count; each++) {
      this.times.push(0);
      this.links.push([]);
    }
    return this.times.length - count;
  }

  /** False, and nothing changes, if events would then wait for each other in a circle. Each circle has some delay. */
  link(from: number, to: number, delay: number): boolean {
    const { times, links, trail } = this;
    const mark = this.mark();
    links[from].push({ to, delay });
    trail.push([from, null]);
    const moved = new Set([from]);
    for (const event of moved) {
      moved.delete(event);
      for (const link of links[event]) {
        const time = times[event] + link.delay;
        if (time <= times[link.to]) continue;
        if (link.to === from) {
          this.undo(mark);
          return false;
        }
        trail.push([link.to, times[link.to]]);
        times[link.to] = time;
        moved.add(link.to);
      }
    }
    return true;
  }

  mark(): number {
    return this.trail.length;
  }

  /** The latest time of the events that have moved since a mark. */
  latestSince(mark: number): number {
    return this.trail.slice(mark).reduce((latest, [event]) => Math.max(latest, this.times[event]), 0);
  }

  undo(mark: number): void {
    for (const [event, time] of this.trail.splice(mark).reverse()) {
      if (time === null) this.links[event].pop();
      else this.times[event] = time;
    }
  }
}
