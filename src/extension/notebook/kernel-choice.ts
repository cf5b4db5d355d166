// Which notebooks get our controller. Python notebooks have the same type, and must be left as they are.
import * as vscode from 'vscode';
import { isOrdinalCell, LANGUAGE, NOTEBOOK_TYPE } from './sources';
import { hasTab } from './tabs';

const CONTROLLER_ID = 'ordinal';

/**
 * VS Code gives a sole controller to every notebook of its type, whatever the language. So ours exists only while an
 * open notebook needs it, and a second one, "No kernel", stands beside it only while some other notebook is open too.
 */
export class KernelChoice implements vscode.Disposable {
  private controller: vscode.NotebookController | undefined;
  private noKernel: vscode.NotebookController | undefined;
  /** Chosen for only once, so that the user's own later choice stands. */
  private chosen = new WeakSet<vscode.NotebookDocument>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidOpenNotebookDocument(() => this.review()),
    vscode.window.onDidChangeVisibleNotebookEditors(() => this.review()),
    vscode.window.tabGroups.onDidChangeTabs(() => this.reviewSoon()),
    // A new cell, or a change of a cell's language.
    vscode.workspace.onDidOpenTextDocument(({ uri }) => {
      if (uri.scheme === 'vscode-notebook-cell') this.reviewSoon();
    }),
  );
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly extensionId: string,
    private readonly equip: (controller: vscode.NotebookController) => void,
  ) {
    this.review();
  }

  /** Gives the editor's notebook our controller. */
  async select(notebookEditor: vscode.NotebookEditor): Promise<vscode.NotebookController> {
    const controller = (this.controller ??= this.createController());
    this.chosen.add(notebookEditor.notebook);
    const choice = { notebookEditor, id: CONTROLLER_ID, extension: this.extensionId };
    await vscode.commands.executeCommand('notebook.selectKernel', choice);
    return controller;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
    this.dropControllers();
  }

  private reviewSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.review());
  }

  private review(): void {
    const notebooks = vscode.workspace.notebookDocuments.filter(
      (notebook) => notebook.notebookType === NOTEBOOK_TYPE && isShown(notebook),
    );
    const ours = notebooks.filter(isOrdinalNotebook);
    const isNeeded = ours.length > 0 || notebooks.some((notebook) => notebook.getCells().some(isOrdinalCell));
    if (!isNeeded) return this.dropControllers();
    this.controller ??= this.createController();
    if (ours.length < notebooks.length) this.noKernel ??= createNoKernel();
    else this.dropNoKernel();

    const { Preferred, Default } = vscode.NotebookControllerAffinity;
    for (const notebook of notebooks) {
      this.controller.updateNotebookAffinity(notebook, ours.includes(notebook) ? Preferred : Default);
    }
    // Affinity alone would still make the first run ask, wherever there is a second controller.
    for (const editor of vscode.window.visibleNotebookEditors) {
      if (ours.includes(editor.notebook) && !this.chosen.has(editor.notebook)) void this.select(editor);
    }
  }

  private createController(): vscode.NotebookController {
    const controller = vscode.notebooks.createNotebookController(CONTROLLER_ID, NOTEBOOK_TYPE, 'Ordinal');
    controller.description = 'Ordinal scheduling';
    controller.supportedLanguages = [LANGUAGE];
    controller.supportsExecutionOrder = true;
    this.equip(controller);
    return controller;
  }

  private dropControllers(): void {
    this.controller?.dispose();
    this.controller = undefined;
    this.chosen = new WeakSet();
    this.dropNoKernel();
  }

  private dropNoKernel(): void {
    this.noKernel?.dispose();
    this.noKernel = undefined;
  }
}

/** A notebook that only some extension holds open needs no kernel. */
function isShown(notebook: vscode.NotebookDocument): boolean {
  return hasTab(notebook) || vscode.window.visibleNotebookEditors.some((editor) => editor.notebook === notebook);
}

function isOrdinalNotebook(notebook: vscode.NotebookDocument): boolean {
  const { kernelspec, language_info } = notebook.metadata.metadata ?? {};
  if ((language_info?.name ?? kernelspec?.language) === LANGUAGE) return true;
  const code = notebook.getCells().filter((cell) => cell.kind === vscode.NotebookCellKind.Code);
  return code.length > 0 && code.every(isOrdinalCell);
}

function createNoKernel(): vscode.NotebookController {
  const controller = vscode.notebooks.createNotebookController('none', NOTEBOOK_TYPE, 'No kernel', () => {
    void vscode.window.showInformationMessage('This notebook has no kernel. Select one for its language to run it.');
  });
  controller.description = 'For notebooks in other languages';
  return controller;
}
