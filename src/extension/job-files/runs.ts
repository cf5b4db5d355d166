import type * as vscode from 'vscode';
import type { Outcome, RunHooks, Submission } from '../../kernel/submission';
import type { Services } from '../services';

/** Ending a run costs its worker and the file that it has read, so a passing mouse does not end one at once. */
const GRACE_MS = 500;
const MOST_KEPT = 50;

interface Run {
  outcome: Promise<Outcome>;
  abort: AbortController;
  waiting: number;
  started: boolean;
}

/** The kernel's answers about one version of one file. Each is computed once, and one at a time. */
export class Runs implements vscode.Disposable {
  private readonly runs = new Map<string, Run>();
  private tail: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly services: Services,
    private readonly readFile: RunHooks['readFile'],
  ) {}

  /** Undefined once cancelled. A run ends when nobody waits for it any more. */
  async get(submission: Submission, token?: vscode.CancellationToken): Promise<Outcome | undefined> {
    if (token?.isCancellationRequested) return undefined;
    const key = JSON.stringify(submission);
    const known = this.runs.get(key);
    const run = known && !known.abort.signal.aborted ? known : this.start(key, submission);
    run.waiting++;
    let listener: vscode.Disposable | undefined;
    const cancelled = new Promise<undefined>((resolve) => {
      listener = token?.onCancellationRequested(() => resolve(undefined));
    });
    const outcome = await Promise.race([run.outcome, cancelled]);
    listener?.dispose();
    run.waiting--;
    if (!outcome) this.abandon(run);
    else if (outcome.problem?.code === 'worker-crashed') this.runs.delete(key);
    return outcome?.stopped ? undefined : outcome;
  }

  private start(key: string, submission: Submission): Run {
    const abort = new AbortController();
    const outcome = this.tail.then(async () => {
      if (abort.signal.aborted) return { results: [], stopped: true };
      run.started = true;
      return this.services.run(submission, { readFile: this.readFile, signal: abort.signal });
    });
    const run: Run = { outcome, abort, waiting: 0, started: false };
    this.tail = outcome.catch(() => this.runs.delete(key));
    if (this.runs.size >= MOST_KEPT) this.runs.delete([...this.runs.keys()][0]);
    this.runs.set(key, run);
    return run;
  }

  private abandon(run: Run): void {
    const timer = setTimeout(() => run.waiting === 0 && run.abort.abort(), run.started ? GRACE_MS : 0);
    void run.outcome.finally(() => clearTimeout(timer));
  }

  dispose(): void {
    for (const { abort } of this.runs.values()) abort.abort();
  }
}
