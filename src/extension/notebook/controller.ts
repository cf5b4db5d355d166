import * as vscode from 'vscode';
import type { Services } from '../services';
import { KernelChoice } from './kernel-choice';
import { CellQueue, type RunCell } from './queue';
import { hasTab, showsNotebook } from './tabs';

/** Runs cells. Each notebook has its own queue, so notebooks run side by side. */
export function registerController(context: vscode.ExtensionContext, services: Services): KernelChoice {
  const queues = new WeakMap<vscode.NotebookDocument, CellQueue>();
  const runCell: RunCell = async (execution, signal) => {
    const module = await import('./run-cell');
    return services.liveRuns.track((runId) => module.runCell(execution, runId, services, signal));
  };

  const choice = new KernelChoice(context.extension.id, (controller) => {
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
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const notebook of vscode.workspace.notebookDocuments) {
        if (showsNotebook(closed, notebook) && !hasTab(notebook)) queues.get(notebook)?.stop();
      }
    }),
  );
  return choice;
}
