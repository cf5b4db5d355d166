import type { Pace } from '../kernel/engine';

const PAUSE_MS = 200;
/** However costly an update is to make, updates take at most this share of the time. */
const LARGEST_SHARE = 1 / 5;

/**
 * The one limit on how often progress is shown. It stands where the progress arises, so that an update which is
 * skipped is never made. Everything downstream draws what it gets.
 */
export class Throttle implements Pace {
  private nextTurn = 0;
  private waiting: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** An update that comes too soon waits for its turn, unless a later one replaces it or a search blocks the thread. */
  offer(update: () => void): void {
    this.waiting = update;
    const delay = this.nextTurn - performance.now();
    if (delay <= 0) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), delay);
  }

  /** Runs the update that waits, if there is one. */
  flush(): void {
    const update = this.waiting;
    this.reset();
    const start = performance.now();
    update?.();
    const cost = performance.now() - start;
    this.nextTurn = start + Math.max(PAUSE_MS, cost / LARGEST_SHARE);
  }

  reset(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.waiting = undefined;
    this.nextTurn = 0;
  }
}
