// One run, from outside the workers: it collects results, shares out sweeps, and keeps what is done on Stop.
import { toProblem, type Problem } from '../core/errors';
import type { Engine, EngineHost } from '../kernel/engine';
import { fillSweep } from './fill-sweep';
import { fitFor } from '../kernel/fit';
import type { Result } from '../results/types';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';

/** An engine that one run has to itself. */
export type Lane = {
  [Method in keyof Engine]: (...args: Parameters<Engine[Method]>) => Promise<Awaited<ReturnType<Engine[Method]>>>;
};

const UPDATE_MS = 100;

/** `lease` gives one more engine, up to `laneCount`. The caller ends those still at work when this returns. */
export async function conduct(
  submission: Submission,
  hooks: RunHooks,
  lease: (host: EngineHost) => Lane,
  laneCount: number,
): Promise<Outcome> {
  if (hooks.signal?.aborted) return { results: [], stopped: true };
  const results: Result[] = [];
  const shown = (): Result[] =>
    results.map((result) => (result.kind === 'sweep' ? fitFor(submission, result) : result));
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [lastUpdate, ended] = [-Infinity, false];

  // The first update waits a moment, so that a quick run is drawn only once.
  const publish = (slot: number, result: Result): void => {
    if (ended) return;
    results[slot] = result;
    timer ??= setTimeout(
      () => {
        [timer, lastUpdate] = [undefined, performance.now()];
        hooks.onUpdate?.(shown());
      },
      Math.max(UPDATE_MS / 5, lastUpdate + UPDATE_MS - performance.now()),
    );
  };

  const work = async (): Promise<Problem | undefined> => {
    // One read serves every lane, so a file that changes meanwhile cannot give one curve two sets of jobs.
    let bytes: Promise<Uint8Array> | undefined;
    const host = { readFile: (path: string) => (bytes ??= hooks.readFile(path)), publish };
    const lane = lease(host);
    const problem = (await lane.open(submission)) ?? (await lane.answer(hooks.onUpdate !== undefined));
    const lanes = [Promise.resolve<Lane | undefined>(lane)];
    for (const [slot, frame] of results.entries()) {
      if (frame.kind !== 'sweep') continue;
      while (lanes.length < laneCount) lanes.push(opened(lease(host), submission));
      const failure = await fillSweep(frame, slot, lanes, (sweep) => publish(slot, sweep));
      if (failure) {
        results.splice(slot, 1);
        return failure;
      }
    }
    return problem;
  };

  let onAbort = (): void => undefined;
  const aborted = new Promise<'stopped'>((resolve) => (onAbort = () => resolve('stopped')));
  hooks.signal?.addEventListener('abort', onAbort);
  const end = await Promise.race([work().catch(toProblem), aborted]);
  hooks.signal?.removeEventListener('abort', onAbort);
  clearTimeout(timer);
  ended = true;
  return {
    results: shown().map((result) => (result.status === 'running' ? { ...result, status: 'stopped' } : result)),
    ...(typeof end === 'object' && { problem: end }),
    stopped: end === 'stopped',
  };
}

/** A further lane is a help, not a need: the run goes on without one that cannot open. */
function opened(lane: Lane, submission: Submission): Promise<Lane | undefined> {
  return lane.open(submission).then(
    (problem) => (problem ? undefined : lane),
    () => undefined,
  );
}
