// Which notebooks get our controller. Python notebooks have the same type, and must be left as they are.
import * as vscode from 'vscode';
import { isOrdinalCell, LANGUAGE, NOTEBOOK_TYPE } from './sources';

const CONTROLLER_ID = 'ordinal';
const EXTENSION_ID = 'ordinal-scheduling.ordinal-scheduling';

function isOrdinalNotebook(notebook: vscode.NotebookDocument): boolean {
  const { kernelspec, language_info } = notebook.metadata.metadata ?? {};
  if ((language_info?.name ?? kernelspec?.language) === LANGUAGE) return true;
  const code = notebook.getCells().filter((cell) => cell.kind === vscode.NotebookCellKind.Code);
  return code.length > 0 && code.every(isOrdinalCell);
}

export async function selectController(notebookEditor: vscode.NotebookEditor): Promise<void> {
  const choice = { notebookEditor, id: CONTROLLER_ID, extension: EXTENSION_ID };
  await vscode.commands.executeCommand('notebook.selectKernel', choice);
}

/**
 * VS Code gives a sole controller to every notebook of its type, whatever the language. So ours exists only once a
 * notebook needs it, and has company once any other notebook is open.
 */
export class KernelChoice implements vscode.Disposable {
  private controller?: vscode.NotebookController;
  private company?: vscode.NotebookController;
  /** Chosen for only once, so that the user's own later choice stands. */
  private readonly chosen = new WeakSet<vscode.NotebookDocument>();
  private readonly listeners = [
    vscode.workspace.onDidOpenNotebookDocument(() => this.review()),
    vscode.window.onDidChangeVisibleNotebookEditors(() => this.review()),
    // A new cell, or a change of a cell's language.
    vscode.workspace.onDidOpenTextDocument(({ uri }) => uri.scheme === 'vscode-notebook-cell' && this.reviewSoon()),
  ];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly equip: (controller: vscode.NotebookController) => void) {
    this.review();
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const each of [...this.listeners, this.controller, this.company]) each?.dispose();
  }

  private reviewSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.review());
  }

  private review(): void {
    const notebooks = vscode.workspace.notebookDocuments.filter(({ notebookType }) => notebookType === NOTEBOOK_TYPE);
    const ours = notebooks.filter(isOrdinalNotebook);
    if (ours.length > 0 || notebooks.some((notebook) => notebook.getCells().some(isOrdinalCell))) {
      this.controller ??= this.createController();
    }
    if (!this.controller) return;
    if (ours.length < notebooks.length) this.company ??= createCompany();

    const { Preferred, Default } = vscode.NotebookControllerAffinity;
    for (const notebook of notebooks) {
      this.controller.updateNotebookAffinity(notebook, ours.includes(notebook) ? Preferred : Default);
    }
    // Affinity alone would still make the first run ask, wherever there is a second controller.
    for (const editor of vscode.window.visibleNotebookEditors) {
      if (!ours.includes(editor.notebook) || this.chosen.has(editor.notebook)) continue;
      this.chosen.add(editor.notebook);
      void selectController(editor);
    }
  }

  private createController(): vscode.NotebookController {
    const controller = vscode.notebooks.createNotebookController(CONTROLLER_ID, NOTEBOOK_TYPE, 'Ordinal');
    controller.description = 'Ordinal scheduling on two machines';
    controller.supportedLanguages = [LANGUAGE];
    controller.supportsExecutionOrder = true;
    this.equip(controller);
    return controller;
  }
}

function createCompany(): vscode.NotebookController {
  const company = vscode.notebooks.createNotebookController('none', NOTEBOOK_TYPE, 'No kernel', () => {
    void vscode.window.showInformationMessage('This notebook has no kernel. Select one for its language to run it.');
  });
  company.description = 'For notebooks in other languages';
  return company;
}
