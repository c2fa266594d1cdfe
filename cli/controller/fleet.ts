import { setMaxListeners } from 'node:events';
import type { Camera } from './cameras.ts';
import type { Clock } from './clock.ts';
import { Drive, LEAST_TOLERANCE } from './drive.ts';
import { formatDegrees } from './fault.ts';
import type { Link } from './link.ts';

export interface FleetOptions {
  clock: Clock;
  connect(camera: Camera, closed: AbortSignal): Promise<Link>;
  /** The user's wish to stop. Its reason is an `Error` whose message is fit to show. */
  interrupt: AbortSignal;
  settlingTime: number;
}

/** The cameras of one run. They are reached together, and stopped together. */
export class Fleet {
  /** Those that are ready. */
  readonly drives: Drive[] = [];
  /** Why the others are not. */
  readonly failures: Error[] = [];
  private readonly options: FleetOptions;
  private readonly halt = new AbortController();
  private readonly closing = new AbortController();

  constructor(options: FleetOptions) {
    this.options = options;
    // Every request under way listens to it.
    setMaxListeners(0, this.closing.signal);
  }

  /** Connects to every camera, and checks it against its moves. Nothing moves. */
  async prepare(cameras: readonly Camera[]): Promise<void> {
    const { clock, settlingTime } = this.options;
    const attempts = cameras.map(async (camera) => {
      const link = await this.options.connect(camera, this.closing.signal);
      return Drive.prepare(camera, link, { clock, settlingTime, signal: this.halt.signal });
    });
    for (const result of await this.unlessInterrupted(Promise.allSettled(attempts))) {
      if (result.status === 'fulfilled') this.drives.push(result.value);
      else this.failures.push(result.reason as Error);
    }
  }

  /** Rejects as soon as the user interrupts, without waiting for a camera that is slow to answer. */
  unlessInterrupted<Result>(work: Promise<Result>): Promise<Result> {
    const { interrupt } = this.options;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(interrupt.reason);
      if (interrupt.aborted) giveUp();
      interrupt.addEventListener('abort', giveUp);
      work.then(resolve, reject).finally(() => interrupt.removeEventListener('abort', giveUp));
    });
  }

  /** Ends all moving and watching, and tells every camera to stop. Returns those that did not confirm it. */
  async stop(): Promise<string[]> {
    this.halt.abort();
    const confirmed = await Promise.all(this.drives.map(stopCamera));
    return this.drives.filter((_, index) => !confirmed[index]).map(({ id }) => id);
  }

  close(): void {
    this.halt.abort();
    this.closing.abort();
  }
}

/** Tries twice. Returns whether the camera confirmed it. */
function stopCamera({ link }: Drive): Promise<boolean> {
  return link
    .stop()
    .catch(() => link.stop())
    .then(
      () => true,
      () => false,
    );
}

/** What the user should know of cameras that are fit to run. */
export function cautionsOf(drives: readonly Drive[]): string[] {
  const about = (applies: (drive: Drive) => boolean, caution: string): string[] => {
    const ids = drives.filter(applies).map(({ id }) => id);
    const subject = ids.length > 1 && ids.length === drives.length ? 'Every camera' : ids.join(', ');
    return ids.length > 0 ? [`${subject}: ${caution}`] : [];
  };
  return [
    ...about(
      ({ motor }) => motor.slack < LEAST_TOLERANCE,
      `the plan leaves no room for a miss, so a pan is held to ${formatDegrees(LEAST_TOLERANCE)}, and the beam must be ` +
        `${formatDegrees(2 * LEAST_TOLERANCE)} wider than planned. Plan with its real width to allow more.`,
    ),
    ...about(({ crossesSeam }) => crossesSeam, 'a leg crosses the end of the pan range, which takes endless pan.'),
    ...about(
      ({ scale, pose }) => scale.zoom !== null && pose.zoom === null,
      'the zoom is set, but cannot be read back.',
    ),
    ...drives.flatMap(({ id, standingError }) =>
      standingError ? `${id}: its error field says ${standingError}.` : [],
    ),
  ];
}
