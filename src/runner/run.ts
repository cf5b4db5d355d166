import { conduct, type Lane } from './conduct';
import { createEngine, type EngineHost } from '../kernel/engine';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';

/** Runs in this thread, which a search blocks: for scripts and tests. Anything interactive uses `Kernel`. */
export function runSubmission(submission: Submission, hooks: RunHooks): Promise<Outcome> {
  const lease = (host: EngineHost): Lane => {
    const engine = createEngine(host);
    return {
      open: (opened) => engine.open(opened),
      answer: async (glance) => engine.answer(glance),
      sweep: async (slot, indices) => engine.sweep(slot, indices),
    };
  };
  return conduct(submission, hooks, lease, 1);
}
