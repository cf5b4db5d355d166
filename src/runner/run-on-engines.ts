// One run, seen from outside its engines: it collects results, shares out sweeps, and keeps what is done on Stop.
import { toProblem, type Problem } from '../core/errors';
import type { EngineHost } from '../kernel/engine';
import { fitFor } from '../kernel/fit/fit';
import type { FileFacts, Outcome, RunHooks, Submission } from '../kernel/submission';
import type { Result, SweepResult } from '../results/types';
import type { AsyncEngine, EngineSupply } from './async-engine';
import { fillSweep } from './fill-sweep';
import { SweepTable } from './sweep-table';
import { Throttle } from './throttle';

/** On Stop this returns at once, and the caller must end the engines that are still at work. */
export async function runOnEngines(submission: Submission, hooks: RunHooks, supply: EngineSupply): Promise<Outcome> {
  if (hooks.signal?.aborted) return { results: [], stopped: true };
  const run = new Run(submission, hooks, supply);
  const ending = await unlessStopped(run.compute().catch(toProblem), hooks.signal);
  const outcome: Outcome = { ...run.end(), stopped: ending === 'stopped' };
  if (typeof ending === 'object') outcome.problem = ending;
  if (run.fileFacts) outcome.fileFacts = run.fileFacts;
  return outcome;
}

function unlessStopped<Value>(work: Promise<Value>, signal: AbortSignal | undefined): Promise<Value | 'stopped'> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve('stopped');
    signal?.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
  });
}

function withRunEnded(result: Result): Result {
  return result.status === 'running' ? { ...result, status: 'stopped' } : result;
}

class Run implements EngineHost {
  fileFacts: FileFacts | undefined;
  /** By slot, each cut to the size that can be saved. A sweep that failed leaves its slot empty. */
  private readonly results = new Map<number, Result>();
  /** For those of them that lost a certificate: the whole. */
  private readonly uncut = new WeakMap<Result, Result>();
  /** By slot: the sweeps, as the engine gave them, without values. */
  private readonly frames = new Map<number, SweepResult>();
  private readonly sweepProgress = new Throttle();
  private fileBytes: Promise<Uint8Array> | undefined;
  private ended = false;

  constructor(
    private readonly submission: Submission,
    private readonly hooks: RunHooks,
    private readonly supply: EngineSupply,
  ) {}

  /** Resolves to the problem that ended the run, if one did. */
  async compute(): Promise<Problem | undefined> {
    const engine = await this.supply.main(this);
    const refusal = await engine.open(this.submission);
    if (refusal || this.ended) return refusal;
    const isWatched = this.hooks.onUpdate !== undefined;
    const problem = await engine.answer(isWatched);
    // The sweeps that stand before a mistake are still wanted.
    const sweepProblem = await this.fillSweeps(engine);
    return sweepProblem ?? problem;
  }

  /** The results as they stand. Nothing is shown after this. */
  end(): Pick<Outcome, 'results' | 'uncut'> {
    this.ended = true;
    this.sweepProgress.flush();
    const soFar = this.resultsSoFar();
    const results = soFar.map(withRunEnded);
    if (!soFar.some((result) => this.uncut.has(result))) return { results };
    const uncut = soFar.map((result, at) =>
      this.uncut.has(result) ? withRunEnded(this.uncut.get(result)!) : results[at],
    );
    return { results, uncut };
  }

  /** One read serves every engine, so a file that changes meanwhile cannot give one curve two sets of jobs. */
  readFile(path: string): Promise<Uint8Array> {
    this.fileBytes ??= this.hooks.readFile(path);
    return this.fileBytes;
  }

  noteFile(facts: FileFacts): void {
    this.fileFacts = facts;
  }

  publish(slot: number, result: Result, uncut?: Result): void {
    if (uncut) this.uncut.set(result, uncut);
    if (result.kind === 'sweep') {
      this.frames.set(slot, result);
      this.showSweep(slot, result);
    } else {
      this.show(slot, result);
    }
  }

  private async fillSweeps(engine: AsyncEngine): Promise<Problem | undefined> {
    if (this.frames.size === 0 || this.ended) return undefined;
    const spares = this.supply.spares(this).map((spare) => this.opened(spare));
    for (const [slot, frame] of this.frames) {
      const table = new SweepTable(frame, slot);
      const showProgress = (): void => this.showSweep(slot, table.soFar());
      const onProgress = (): void => this.sweepProgress.offer(showProgress);
      await fillSweep(table, engine, spares, onProgress, () => !this.ended);
      if (this.ended) return undefined;
      this.sweepProgress.reset();
      const failure = table.failure();
      if (failure) {
        this.results.delete(slot);
        return failure;
      }
      this.showSweep(slot, table.finished());
    }
    return undefined;
  }

  /** The run goes on without a spare engine that cannot open. */
  private async opened(spare: AsyncEngine): Promise<AsyncEngine | undefined> {
    const problem = await spare.open(this.submission).catch(toProblem);
    return problem ? undefined : spare;
  }

  private showSweep(slot: number, sweep: SweepResult): void {
    this.show(slot, fitFor(this.submission, sweep));
  }

  private show(slot: number, result: Result): void {
    this.results.set(slot, result);
    if (!this.ended) this.hooks.onUpdate?.(this.resultsSoFar());
  }

  private resultsSoFar(): Result[] {
    const bySlot = [...this.results].sort(([a], [b]) => a - b);
    return bySlot.map(([, result]) => result);
  }
}
