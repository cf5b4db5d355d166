import * as vscode from 'vscode';
import type { Services } from '../services';
import { KernelChoice } from './kernel-choice';
import { CellQueue, type RunCell } from './queue';

/** Runs cells. Each notebook has its own queue, so notebooks run side by side. */
export function registerController(context: vscode.ExtensionContext, services: Services): void {
  const queues = new WeakMap<vscode.NotebookDocument, CellQueue>();
  const runCell: RunCell = async (execution, signal) =>
    (await import('./run-cell')).runCell(execution, services, signal);

  const choice = new KernelChoice((controller) => {
    controller.executeHandler = (cells, notebook) => {
      const queue = queues.get(notebook) ?? new CellQueue(runCell);
      queues.set(notebook, queue);
      return queue.add(cells.map((cell) => controller.createNotebookCellExecution(cell)));
    };
    controller.onDidChangeSelectedNotebooks(({ notebook, selected }) =>
      selected ? services.warm() : queues.get(notebook)?.stop(),
    );
  });

  context.subscriptions.push(
    choice,
    vscode.workspace.onDidCloseNotebookDocument((notebook) => queues.get(notebook)?.stop()),
    // A document can outlive its last tab by minutes.
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      const open = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
      for (const notebook of vscode.workspace.notebookDocuments) {
        if (shows(closed, notebook) && !shows(open, notebook)) queues.get(notebook)?.stop();
      }
    }),
  );
}

function shows(tabs: readonly vscode.Tab[], notebook: vscode.NotebookDocument): boolean {
  const uri = notebook.uri.toString();
  return tabs.some(({ input }) => input instanceof vscode.TabInputNotebook && input.uri.toString() === uri);
}
