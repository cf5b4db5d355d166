import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { Result } from '../../results/types';
import { resultCsv } from '../../views/csv/csv';
import { resultLatex } from '../../views/latex/latex';
import { figureSvg } from '../../views/figure-svg';
import { folderOf } from '../files';
import type { Services } from '../services';
import { makeSameClaim } from './check';
import { wholeSource } from './whole';

/** `whole` formats get all that was cut from the saved result. A figure is exported as it is drawn. */
const FORMATS = {
  svg: { label: 'SVG figure', ending: 'svg', whole: false, write: figureSvg },
  csv: { label: 'CSV table', ending: 'csv', whole: true, write: resultCsv },
  json: { label: 'JSON result', ending: 'json', whole: true, write: (result: Result) => `${JSON.stringify(result)}\n` },
  latex: { label: 'LaTeX document', ending: 'tex', whole: true, write: resultLatex },
};

/** In base64, the eight bytes that every PNG starts with. */
const PNG = /^iVBORw0KGg[A-Za-z0-9+/]*={0,2}$/;

export async function exportResult(
  editor: vscode.NotebookEditor,
  result: Result,
  format: keyof typeof FORMATS,
  services: Services,
): Promise<void> {
  const { label, ending, whole, write } = FORMATS[format];
  const complete = whole ? wholeSource(editor, result, services) : async () => result;
  const target = await askWhere(editor.notebook, `${result.kind}-${result.objective}`, label, ending);
  if (!target) return;
  const exported = await complete();
  await save(target, new TextEncoder().encode(write(exported)));
  if (makeSameClaim(result, exported)) return;
  void vscode.window.showInformationMessage('The export comes from a new search, and differs from the result on show.');
}

export async function exportPng(notebook: vscode.NotebookDocument, name: string, base64: string): Promise<void> {
  if (!PNG.test(base64) || base64.length % 4) throw new InputError('bad-message', 'The picture is not a PNG.');
  const stem = name
    .replace(/\.png$/, '')
    .replace(/[^\w-]+/g, '-')
    .slice(0, 60);
  const target = await askWhere(notebook, stem, 'PNG picture', 'png');
  if (target)
    await save(
      target,
      Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
    );
}

function askWhere(
  notebook: vscode.NotebookDocument,
  name: string,
  label: string,
  ending: string,
): Thenable<vscode.Uri | undefined> {
  const stem = notebook.uri.path.replace(/^.*\/|\.ipynb$/g, '');
  const folder = folderOf(notebook.uri);
  return vscode.window.showSaveDialog({
    title: `Export as ${label}`,
    defaultUri: folder && vscode.Uri.joinPath(folder, `${stem}-${name}.${ending}`),
    filters: { [label]: [ending] },
  });
}

async function save(target: vscode.Uri, bytes: Uint8Array): Promise<void> {
  const name = vscode.workspace.asRelativePath(target);
  try {
    await vscode.workspace.fs.writeFile(target, bytes);
  } catch (error) {
    throw new InputError('unwritable-file', `Cannot write ${name}: ${(error as Error).message}`);
  }
  // A `$(` in the status bar would be drawn as an icon.
  vscode.window.setStatusBarMessage(`Exported ${name.replaceAll('$(', '\\$(')}`, 8000);
}
