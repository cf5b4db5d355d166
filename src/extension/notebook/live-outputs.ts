import type * as vscode from 'vscode';
import type { Result } from '../../results/types';
import { resultOutput } from './outputs';

/** A quick cell is drawn once: its old outputs stay this long, for the final ones to replace. */
const FIRST_DRAW_MS = 100;
/** The pause between one drawing's arrival in the workbench and the next drawing. */
const PAUSE_MS = 150;

/** Shows a running cell's results. Each is updated in place, and updates that come too fast are skipped. */
export class LiveOutputs {
  private latest: Result[] = [];
  private shown?: { json: string; output: vscode.NotebookCellOutput }[];
  private changed = true;
  private finished = false;
  /** Set while a drawing or the pause after it is under way. */
  private timer?: ReturnType<typeof setTimeout> = setTimeout(() => this.tick(), FIRST_DRAW_MS);

  constructor(private readonly execution: vscode.NotebookCellExecution) {}

  update(results: Result[]): void {
    this.latest = results;
    this.changed = true;
    if (!this.timer) this.timer = setTimeout(() => this.tick());
  }

  /** Edits reach the workbench in order and before the execution's end, so nothing need wait for them. */
  finish(results: Result[]): void {
    this.finished = true;
    clearTimeout(this.timer);
    void settled(this.draw(results));
  }

  append(output: vscode.NotebookCellOutput): void {
    void settled([this.execution.appendOutput(output)]);
  }

  private async tick(): Promise<void> {
    if (this.finished || !this.changed) return void (this.timer = undefined);
    this.changed = false;
    await settled(this.draw(this.latest));
    if (!this.finished) this.timer = setTimeout(() => this.tick(), PAUSE_MS);
  }

  private draw(results: Result[]): Thenable<void>[] {
    if (this.execution.cell.index < 0 || this.execution.cell.notebook.isClosed) return [];
    if (!this.shown || results.length < this.shown.length) {
      this.shown = results.map((result) => ({ json: JSON.stringify(result), output: resultOutput(result) }));
      return [this.execution.replaceOutput(this.shown.map(({ output }) => output))];
    }
    const shown = this.shown;
    return results.flatMap((result, index) => {
      const json = JSON.stringify(result);
      if (json === shown[index]?.json) return [];
      const fresh = resultOutput(result);
      const { output } = (shown[index] = { json, output: shown[index]?.output ?? fresh });
      return output === fresh
        ? this.execution.appendOutput(fresh)
        : this.execution.replaceOutputItems(fresh.items, output);
    });
  }
}

/** An edit fails if its cell has just been deleted, and then nobody is left to tell. */
function settled(edits: Thenable<void>[]): Promise<unknown> {
  return Promise.allSettled(edits);
}
