/** Ending a search costs its worker, so a quick one is left to finish even when it is no longer wanted. */
const GRACE_MS = 200;

/** Runs one task at a time. Of those that arrive meanwhile, only the last runs; the rest get an aborted signal. */
export class LatestOnly {
  private tail: Promise<unknown> = Promise.resolve();
  private supersede = (): void => undefined;

  run<Answer>(task: (signal: AbortSignal) => Promise<Answer>): Promise<Answer> {
    this.supersede();
    const abort = new AbortController();
    let startedAt = -Infinity;
    this.supersede = () => {
      const left = startedAt + GRACE_MS - performance.now();
      if (left > 0) setTimeout(() => abort.abort(), left);
      else abort.abort();
    };
    const answer = this.tail.then(() => {
      startedAt = performance.now();
      return task(abort.signal);
    });
    this.tail = answer.catch(() => undefined);
    return answer;
  }
}
