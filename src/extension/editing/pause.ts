import type * as vscode from 'vscode';
import { lengthOf } from './documents';

const PAUSE_MS = 250;
const CHARACTERS_PER_EXTRA_MS = 1000;

/** Runs `work` once the typing has paused. The longer the edited text, the longer the pause must be. */
export class AfterPause implements vscode.Disposable {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly work: () => void) {}

  restart(edited?: vscode.TextDocument): void {
    clearTimeout(this.timer);
    const extra = edited ? Math.min(1000, lengthOf(edited) / CHARACTERS_PER_EXTRA_MS) : 0;
    this.timer = setTimeout(this.work, PAUSE_MS + extra);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
