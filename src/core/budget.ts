/** The time that one search may take. Searches are synchronous and ask `expired` now and then. */
export interface Budget {
  expired(): boolean;
  /** Milliseconds left; 0 once expired. */
  remaining(): number;
}

export function budgetOf(seconds: number): Budget {
  const deadline = performance.now() + seconds * 1000;
  return {
    expired: () => performance.now() >= deadline,
    remaining: () => Math.max(0, deadline - performance.now()),
  };
}

export const UNLIMITED: Budget = budgetOf(Infinity);
