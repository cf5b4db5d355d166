import * as vscode from 'vscode';
import { RESULT_VERSION, type Common } from '../../results/common';
import { RESULT_MIME } from '../../results/parts';
import type { ParsedCell } from '../../language/cell';
import { fingerprintOf } from '../../language/fingerprint';
import { fileInForce, programOf } from '../../language/program';
import { isOrdinalCell, LANGUAGE } from '../notebook/sources';
import { documentsSeenBy, type ParsedCells } from './documents';
import { FileDigests } from './file-digests';
import { AfterPause } from './pause';

/** The status item on a cell whose result no longer answers what the cell asks. */
export class StaleStatus implements vscode.NotebookCellStatusBarItemProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeCellStatusBarItems = this.changed.event;
  private readonly pause = new AfterPause(() => this.changed.fire());
  private readonly files = new FileDigests(() => this.pause.restart());
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId === LANGUAGE) this.pause.restart(document);
    }),
    vscode.workspace.onDidChangeNotebookDocument(({ contentChanges, cellChanges }) => {
      if (contentChanges.length > 0 || cellChanges.some(({ document }) => document)) this.pause.restart();
    }),
  );

  constructor(private readonly parsed: ParsedCells) {}

  async provideCellStatusBarItems(
    cell: vscode.NotebookCell,
    token: vscode.CancellationToken,
  ): Promise<vscode.NotebookCellStatusBarItem | undefined> {
    const saved = isOrdinalCell(cell) ? savedInputs(cell) : undefined;
    if (!saved) return undefined;
    const documents = documentsSeenBy(cell.document);
    // VS Code asks again at every keystroke, and cancels the question before.
    await new Promise<void>((resolve) => new AfterPause(resolve).restart(cell.document));
    const cells = token.isCancellationRequested ? undefined : this.parsed.of(documents);
    if (!cells) return undefined;
    if (fingerprintOf(cells) !== saved.inputs) {
      return itemFor(cell, 'Inputs changed', 'This cell, or a declaration that it inherits, has changed since it ran.');
    }
    const path = saved.file && pathInForce(cells);
    const digest = path && (await this.files.of(cell.document.uri, path, saved.file!.digest));
    if (!digest || digest === saved.file!.digest) return undefined;
    return itemFor(
      cell,
      'Job file changed',
      `The job file ${digest === 'missing' ? 'is gone' : 'has changed'} since this cell ran.`,
    );
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, this.pause, this.files, this.changed).dispose();
  }
}

/** The cell's own path is read, never one that a stored result names. */
function pathInForce(cells: ParsedCell[]): string | undefined {
  try {
    return fileInForce(programOf(cells))?.path;
  } catch {
    return undefined;
  }
}

/** Undefined for a damaged or newer result too: the renderer says what is wrong with that. */
function savedInputs(cell: vscode.NotebookCell): Pick<Common, 'inputs' | 'file'> | undefined {
  const item = cell.outputs.flatMap(({ items }) => items).find(({ mime }) => mime === RESULT_MIME);
  try {
    const { version, inputs, file } = JSON.parse(new TextDecoder().decode(item?.data));
    if (typeof version !== 'number' || version > RESULT_VERSION || typeof inputs !== 'string') return undefined;
    return { inputs, file: typeof file?.digest === 'string' ? file : undefined };
  } catch {
    return undefined;
  }
}

function itemFor(cell: vscode.NotebookCell, title: string, reason: string): vscode.NotebookCellStatusBarItem {
  const target = { ranges: [{ start: cell.index, end: cell.index + 1 }], document: cell.notebook.uri };
  return {
    text: `$(warning) ${title}`,
    alignment: vscode.NotebookCellStatusBarAlignment.Left,
    tooltip: `${reason} Click to run it again.`,
    command: { command: 'notebook.cell.execute', title: 'Run the cell', arguments: [target] },
    accessibilityInformation: { label: `${reason} Run it again.`, role: 'button' },
  };
}
