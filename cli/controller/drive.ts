import { fitMoves, isAcrossSeam, type Motor } from '../../core/index.ts';
import type { Camera } from './cameras.ts';
import type { Clock } from './clock.ts';
import { DeviceFault, formatDegrees } from './fault.ts';
import type { Link } from './link.ts';
import { Scale, type Pose } from './scale.ts';
import { Journey, shorterWay } from './journey.ts';

/** Degrees. Cameras commonly count in tenths, so none can be held closer than that. */
export const LEAST_TOLERANCE = 0.1;
const LEAST_TILT_TOLERANCE = 0.5;
/** Degrees that a reading loses as a 32-bit float. */
const ROUNDING = 1e-4;
/** Of the zoom's range. Some lenses report a little above 0 at their widest. */
const ZOOM_TOLERANCE = { toArrive: 0.05, toStay: 0.01 };
/** Seconds between two readings. */
const PAUSE = { moving: 0.04, resting: 0.2 };
/** Seconds. A longer gap between two readings means that the controller itself was held up. */
const LONGEST_UNREAD = 30;

export interface Surroundings {
  clock: Clock;
  /** Once it is aborted, nothing more is sent. */
  signal: AbortSignal;
  /** Seconds, from the device model. */
  settlingTime: number;
}

/** One camera under control. It is moved or watched by one caller at a time, and any departure from the plan throws. */
export class Drive {
  readonly id: string;
  readonly motor: Motor;
  readonly link: Link;
  readonly scale: Scale;
  /** Degrees by which its pan may miss. */
  readonly tolerance: number;
  /** The motor's pans and tilt, as the camera counts them. */
  readonly pans: number[];
  readonly crossesSeam: boolean;
  /** It has been seen between the ends of a move, so it reports where it is, and not where it was sent. */
  reportsOnTheWay = false;
  /** Seconds between two readings, since it was aimed or the sweep began. */
  longestUnread = 0;
  /** As last read. */
  pose: Pose = { pan: 0, tilt: 0, zoom: null };
  /** What its error field said from the start. Some cameras never clear it. */
  standingError = '';
  private readonly around: Surroundings;
  private readonly tilt: number;
  private pan = 0;
  private zoom: { target: number; tolerance: number } | null = null;
  private readAt = 0;
  private isEndless = false;

  private constructor(camera: Camera, link: Link, around: Surroundings) {
    this.id = camera.device;
    this.motor = camera.motor;
    this.link = link;
    this.around = around;
    this.scale = new Scale(camera, link);
    this.tolerance = Math.max(LEAST_TOLERANCE, camera.motor.slack) + ROUNDING;
    const fitted = fitMoves(camera.motor.pans, camera.motor.tilt, this.scale.reach);
    if ('fault' in fitted) throw new DeviceFault(this.id, fitted.fault);
    ({ pans: this.pans, tilt: this.tilt, crossesSeam: this.crossesSeam } = fitted);
  }

  /** Checks every target against the camera's ranges, and that it reports a position. Nothing moves. */
  static async prepare(camera: Camera, link: Link, around: Surroundings): Promise<Drive> {
    const drive = new Drive(camera, link, around);
    const status = await link.status();
    drive.standingError = status.error;
    drive.pose = drive.scale.poseOf(status);
    drive.readAt = around.clock.now();
    return drive;
  }

  /** Goes to a pan by any way, and sets tilt and zoom. */
  async aim(pan: number): Promise<void> {
    const start = this.pose.zoom;
    const target = this.scale.zoom ?? start;
    this.zoom = start === null || target === null ? null : { target, tolerance: ZOOM_TOLERANCE.toArrive };
    await this.travel(this.pose.pan, pan, () => {});
    if (this.zoom) this.zoom.tolerance = this.zoomMiss() + ZOOM_TOLERANCE.toStay;
    this.longestUnread = 0;
  }

  /** Runs one leg. The proof covers a device that is anywhere on its leg, and none that leaves it. */
  async turn(pan: number): Promise<void> {
    const from = this.pan;
    const isSeam = isAcrossSeam(from, pan);
    await this.travel(from, pan, (journey) => {
      this.requireWatched();
      this.requireTiltAndZoom();
      const leg = `its leg from ${formatDegrees(from)} to ${formatDegrees(pan)}`;
      const hint = isSeam ? '. That leg crosses the end of its range: it needs endless pan, or another zero' : '';
      if (journey.hasStrayed) throw new DeviceFault(this.id, `left ${leg}: it reads ${this.panWords()}${hint}`);
      this.isEndless ||= isSeam && journey.wasSeenOnTheWay;
      if (isSeam && !this.isEndless && journey.mayHaveGoneRound) {
        throw new DeviceFault(this.id, `was not seen on ${leg}, and may have gone the long way round${hint}`);
      }
    });
  }

  /** Reads a resting camera, which must not have moved. */
  async watch(): Promise<void> {
    await this.read();
    this.requireWatched();
    if (this.panMiss() > this.tolerance) {
      throw new DeviceFault(this.id, `drifted at rest, from pan ${formatDegrees(this.pan)} to ${this.panWords()}`);
    }
    this.requireTiltAndZoom();
  }

  async watchUntil(isOver: () => boolean): Promise<void> {
    const { clock, signal } = this.around;
    while (!isOver()) {
      signal.throwIfAborted();
      if (clock.now() - this.readAt >= PAUSE.resting) await this.watch();
      else await clock.sleep(PAUSE.moving);
    }
  }

  private async travel(from: number, to: number, check: (journey: Journey) => void): Promise<void> {
    const { clock, signal, settlingTime } = this.around;
    signal.throwIfAborted();
    const { tolerance, motor } = this;
    const journey = new Journey({ from, to, tolerance, speed: motor.speed, settlingTime, sentAt: clock.now() });
    this.pan = to;
    await this.link.move(this.scale.positionOf(to, this.tilt));
    for (;;) {
      const askedAt = clock.now();
      const saysMoving = await this.read();
      const isInPlace = this.panMiss() <= tolerance && this.isTiltInPlace() && this.isZoomInPlace();
      const miss = this.panMiss() + Math.abs(this.pose.tilt - this.tilt) + 100 * this.zoomMiss();
      journey.add({ pose: this.pose, askedAt, at: this.readAt, isInPlace, miss, saysMoving });
      check(journey);
      this.reportsOnTheWay ||= journey.wasSeenOnTheWay;
      if (journey.hasArrived(this.reportsOnTheWay)) return;
      if (journey.hasStalled) throw new DeviceFault(this.id, `stalled: ${this.shortfall()}`);
      await clock.sleep(PAUSE.moving);
    }
  }

  /** Returns whether the camera says that it is moving. */
  private async read(): Promise<boolean> {
    const { clock, signal } = this.around;
    signal.throwIfAborted();
    const status = await this.link.status();
    if (status.error && status.error !== this.standingError) {
      throw new DeviceFault(this.id, `reports a fault: ${status.error}`);
    }
    this.pose = this.scale.poseOf(status);
    if (this.zoom && this.pose.zoom === null) throw new DeviceFault(this.id, 'no longer reports its zoom');
    const now = clock.now();
    this.longestUnread = Math.max(this.longestUnread, now - this.readAt);
    this.readAt = now;
    return status.saysMoving;
  }

  private requireWatched(): void {
    if (this.longestUnread <= LONGEST_UNREAD) return;
    throw new DeviceFault(this.id, `went unread for ${Math.round(this.longestUnread)} s, and may have moved`);
  }

  private requireTiltAndZoom(): void {
    if (!this.isTiltInPlace() || !this.isZoomInPlace()) throw new DeviceFault(this.id, `drifted: ${this.lensWords()}`);
  }

  private panMiss(): number {
    return Math.abs(shorterWay(this.pose.pan - this.pan));
  }

  private zoomMiss(): number {
    return this.zoom && this.pose.zoom !== null ? Math.abs(this.pose.zoom - this.zoom.target) : 0;
  }

  private isTiltInPlace(): boolean {
    return Math.abs(this.pose.tilt - this.tilt) <= Math.max(LEAST_TILT_TOLERANCE, this.tolerance);
  }

  private isZoomInPlace(): boolean {
    return this.zoomMiss() <= (this.zoom?.tolerance ?? 0);
  }

  private shortfall(): string {
    const isLensAtFault = this.panMiss() <= this.tolerance && !(this.isTiltInPlace() && this.isZoomInPlace());
    if (isLensAtFault) return this.lensWords();
    const target = `${formatDegrees(this.tolerance)} of ${formatDegrees(this.pan)}`;
    return `its pan reads ${this.panWords()}, and must come to rest within ${target}`;
  }

  private panWords(): string {
    return formatDegrees(this.pose.pan);
  }

  private lensWords(): string {
    return this.isTiltInPlace()
      ? `its zoom reads ${this.pose.zoom?.toFixed(2)}, not ${this.zoom?.target.toFixed(2)}`
      : `its tilt reads ${formatDegrees(this.pose.tilt)}, not ${formatDegrees(this.tilt)}`;
  }
}
