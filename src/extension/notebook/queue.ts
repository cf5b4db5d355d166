import type * as vscode from 'vscode';

/** Runs one cell and ends its execution. Resolves to whether the cells after it should run. */
export type RunCell = (execution: vscode.NotebookCellExecution, signal: AbortSignal) => Promise<boolean>;

/** One notebook's cells, run one at a time. Stop or an error drops those that still wait. */
export class CellQueue {
  private readonly waiting = new Set<vscode.NotebookCellExecution>();
  private running?: { execution: vscode.NotebookCellExecution; abort: AbortController };
  private drained: Promise<void> = Promise.resolve();
  private order = 0;

  constructor(private readonly runCell: RunCell) {}

  /** Resolves when the queue is empty again. */
  add(executions: vscode.NotebookCellExecution[]): Promise<void> {
    for (const execution of executions) {
      this.waiting.add(execution);
      execution.token.onCancellationRequested(() =>
        execution === this.running?.execution ? this.stop() : this.drop(execution),
      );
    }
    if (!this.running) this.drained = this.drain();
    return this.drained;
  }

  stop(): void {
    for (const execution of this.waiting) this.drop(execution);
    this.running?.abort.abort();
  }

  private drop(execution: vscode.NotebookCellExecution): void {
    if (this.waiting.delete(execution)) execution.end(undefined);
  }

  /** A set's iterator also meets what is added while it runs. */
  private async drain(): Promise<void> {
    try {
      for (const execution of this.waiting) {
        this.waiting.delete(execution);
        const abort = new AbortController();
        this.running = { execution, abort };
        execution.executionOrder = ++this.order;
        // After Stop, whatever waits was asked for since, and is still wanted.
        if (!(await this.runCell(execution, abort.signal)) && !abort.signal.aborted) this.stop();
      }
    } finally {
      this.running = undefined;
    }
  }
}
