import type { Budget } from '../../budget';

const STEPS_BETWEEN_CLOCKS = 2 ** 16;

/**
 * The steps that a method may take, each worth a few nanoseconds. Methods share the time by these counts, and the clock
 * only ever stops the whole search. So the same schedules turn up in the same order on every computer.
 */
export class Effort {
  private nextClock: number;

  constructor(
    public left: number,
    private readonly budget: Budget,
  ) {
    this.nextClock = left;
  }

  get exhausted(): boolean {
    return this.left <= 0;
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left <= this.nextClock) this.checkClock();
  }

  checkClock(): void {
    this.nextClock = this.left - STEPS_BETWEEN_CLOCKS;
    if (this.budget.expired()) this.left = Math.min(0, this.left);
  }

  /** Lets `method` take at most `steps` of the steps that are left. */
  lend<T>(steps: number, method: (effort: Effort) => T): T {
    return this.advance(Math.min(steps, this.left), method);
  }

  /** Lets `method` take `steps`, even if fewer are left. */
  advance<T>(steps: number, method: (effort: Effort) => T): T {
    const part = new Effort(steps, this.budget);
    const answer = method(part);
    this.spend(steps - part.left);
    // If the clock stopped the part, it must stop everything that follows.
    if (part.exhausted) this.checkClock();
    return answer;
  }
}
