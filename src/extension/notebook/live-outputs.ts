import type * as vscode from 'vscode';
import type { Result } from '../../results/types';
import { resultOutput } from './outputs';

/** A quick cell is drawn once: its old outputs stay this long, for the final ones to replace. */
const FIRST_DRAW_MS = 100;

/** Shows a running cell's results. Each is updated in place, so that its open folds stay open. */
export class LiveOutputs {
  private latest: Result[] = [];
  /** What the cell's outputs were last set to. */
  private drawn: Result[] | undefined;
  private readonly firstDraw = setTimeout(() => this.startDrawing(), FIRST_DRAW_MS);
  /** Resolves when the last drawing that was asked for has reached the workbench. Undefined before the first. */
  private drawing: Promise<void> | undefined;

  constructor(
    private readonly execution: vscode.NotebookCellExecution,
    private readonly runId: string,
  ) {}

  update(results: Result[]): void {
    this.latest = results;
    this.drawing = this.drawing?.then(() => this.drawLatest());
  }

  /** Resolves when the cell holds just these results, and then the error, whatever the user did to it meanwhile. */
  async finish(results: Result[], error: vscode.NotebookCellOutput | undefined): Promise<void> {
    clearTimeout(this.firstDraw);
    this.latest = results;
    await this.drawing;
    await this.drawLatest();
    // The outputs may have been cleared while that drawing was on its way.
    await this.drawLatest();
    if (error && !this.isGone()) await Promise.allSettled([this.execution.appendOutput(error)]);
  }

  private startDrawing(): void {
    this.drawing = this.drawLatest();
  }

  /** An edit fails if its cell has just been deleted, and then nobody is left to tell. */
  private async drawLatest(): Promise<void> {
    if (this.isGone()) return;
    const results = this.latest;
    await Promise.allSettled(this.editsFor(results));
    this.drawn = results;
  }

  /** VS Code drops, without a word, an edit to an output that has been cleared. So the cell says what is there. */
  private editsFor(results: Result[]): Thenable<void>[] {
    const { drawn, execution, runId } = this;
    const { outputs } = execution.cell;
    if (!drawn || outputs.length !== drawn.length || results.length < drawn.length) {
      return [execution.replaceOutput(results.map((result) => resultOutput(result, runId)))];
    }
    return results.flatMap((result, index) => {
      if (result === drawn[index]) return [];
      const fresh = resultOutput(result, runId);
      return index < outputs.length
        ? execution.replaceOutputItems(fresh.items, outputs[index])
        : execution.appendOutput(fresh);
    });
  }

  private isGone(): boolean {
    const { cell } = this.execution;
    return cell.index < 0 || cell.notebook.isClosed;
  }
}
