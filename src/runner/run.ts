import { createEngine, type EngineHost } from '../kernel/engine';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';
import type { AsyncEngine } from './async-engine';
import { runOnEngines } from './run-on-engines';
import { Throttle } from './throttle';

/** Runs in this thread, which a search blocks: for scripts and tests. Anything interactive uses `Kernel`. */
export function runSubmission(submission: Submission, hooks: RunHooks): Promise<Outcome> {
  return runOnEngines(submission, hooks, { main: async (host) => engineInThisThread(host), spares: () => [] });
}

export function engineInThisThread(host: EngineHost): AsyncEngine {
  const engine = createEngine(host, new Throttle());
  return {
    open: (submission) => engine.open(submission),
    answer: async (glance) => engine.answer(glance),
    sweep: async (slot, indices) => engine.sweep(slot, indices),
  };
}
