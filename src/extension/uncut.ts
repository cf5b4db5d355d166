import type { Outcome } from '../kernel/submission';
import type { Result } from '../results/types';

const MOST_KEPT = 4;

/**
 * The latest results whose certificates were too long to save. A search that was stopped, or ran out of time, would
 * not end at the same place again, so only this memory has the certificates of just that range.
 */
export class UncutResults {
  /** The oldest first. */
  private readonly results = new Map<string, Result>();

  remember({ results, uncut = [] }: Outcome): void {
    for (const [at, whole] of uncut.entries()) {
      if (whole === results[at]) continue;
      const key = JSON.stringify(results[at]);
      this.results.delete(key);
      this.results.set(key, whole);
    }
    const forgotten = [...this.results.keys()].slice(0, -MOST_KEPT);
    for (const key of forgotten) this.results.delete(key);
  }

  /** Only for a result that is just as it was saved. */
  wholeOf(saved: Result): Result | undefined {
    return this.results.get(JSON.stringify(saved));
  }
}
