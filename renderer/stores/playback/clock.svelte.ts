import { result } from '../plan/result.svelte.ts';

/** The moment of the sweep that is on show. */
class Clock {
  private position = $state(0);
  playing = $state(false);
  rate = $state(1);
  readonly duration: number = $derived(result.current?.schedule.duration ?? 0);
  /** Seconds. Undo may bring back a shorter sweep. */
  readonly time: number = $derived(Math.min(this.position, this.duration));
  readonly clearedFraction: number = $derived(result.current?.playback.clearedFraction(this.time) ?? 0);
  private frame = 0;

  play(): void {
    if (this.playing) return;
    if (this.time >= this.duration) this.position = 0;
    this.playing = true;
    this.advanceFrom(performance.now());
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.playing = false;
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  seek(time: number): void {
    this.pause();
    this.position = Math.max(0, Math.min(time, this.duration));
  }

  private advanceFrom(lastMs: number): void {
    this.frame = requestAnimationFrame((nowMs) => {
      this.position = this.time + (Math.max(0, nowMs - lastMs) / 1000) * this.rate;
      if (this.time < this.duration) this.advanceFrom(nowMs);
      else this.pause();
    });
  }
}

export const clock = new Clock();
