import * as vscode from 'vscode';
import type { Examination } from '../core/proof/examine';
import type { Result } from '../results/types';
import type { Kernel } from '../runner/kernel';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';
import type { WorkerPort } from '../runner/worker/port';
import { UncutResults } from './uncut';
import { LiveRuns } from './notebook/live-runs';
import { WORKER_LIMITS } from './worker-limits';

/** What every feature of the extension shares: one kernel, whose workers keep the editor free. */
export interface Services {
  run(submission: Submission, hooks: RunHooks): Promise<Outcome>;
  /** Runs the proof checker. */
  check(result: Result): Promise<Examination>;
  uncut: UncutResults;
  /** Starts a worker ahead of a likely run. */
  warm(): void;
  liveRuns: LiveRuns;
  dispose(): void;
}

/** Each extension host has its own way to start a worker, and the web's must first read the script. */
export type PrepareWorkers = () => Promise<() => WorkerPort>;

/** The kernel is loaded on first use, which keeps it out of activation. */
export function createServices(prepareWorkers: PrepareWorkers): Services {
  let loading: Promise<Kernel> | undefined;
  const load = async (): Promise<Kernel> => {
    const [{ Kernel }, spawn] = await Promise.all([import('../runner/kernel'), prepareWorkers()]);
    return new Kernel(spawn, { ...WORKER_LIMITS, onQueued: sayQueued });
  };
  const kernel = (): Promise<Kernel> => (loading ??= load());
  return {
    run: async (submission, hooks) => (await kernel()).run(submission, hooks),
    check: async (result) => (await kernel()).check(result),
    uncut: new UncutResults(),
    warm: () => void kernel().then((loaded) => loaded.warm()),
    liveRuns: new LiveRuns(),
    dispose: () => void loading?.then((loaded) => loaded.dispose()),
  };
}

function sayQueued(over: Promise<void>): void {
  const message = `$(clock) Ordinal: waiting for one of ${WORKER_LIMITS.mostWorkers} running computations to end`;
  vscode.window.setStatusBarMessage(message, over);
}
