import FlatQueue from 'flatqueue';

type Action = () => void;

/** Simulated time. Events of one instant run in the order in which they were set, and its deadlines after them. */
export class Events {
  now = 0;
  private readonly times = new FlatQueue<number>();
  private readonly instants = new Map<number, { events: Action[]; deadlines: Action[] }>();

  after(seconds: number, action: Action, kind: 'events' | 'deadlines' = 'events'): void {
    const time = this.now + seconds;
    let instant = this.instants.get(time);
    if (!instant) {
      this.instants.set(time, (instant = { events: [], deadlines: [] }));
      this.times.push(time, time);
    }
    instant[kind].push(action);
  }

  run(): void {
    for (let time = this.times.pop(); time !== undefined; time = this.times.pop()) {
      this.now = time;
      const { events = [], deadlines = [] } = this.instants.get(time) ?? {};
      while (events.length + deadlines.length > 0) {
        for (const action of events.length > 0 ? events.splice(0) : deadlines.splice(0, 1)) action();
      }
      this.instants.delete(time);
    }
  }
}
