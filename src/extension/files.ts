// Reads the paths in `file(...)` through VS Code's file system, so that remote and virtual workspaces work.
import * as vscode from 'vscode';
import { excerpt, InputError } from '../core/errors';
import { checkFileSize } from '../core/limits';
import { isFullPath, locate } from './path-location';

/** In an unsaved notebook's metadata: the file that it stands beside. The serializer does not save this key. */
export const BESIDE_KEY = 'ordinalBeside';

/** The folder of a file, a notebook or a cell. What was never saved is in the first workspace folder. */
export function folderOf(base: vscode.Uri): vscode.Uri | undefined {
  const notebook = notebookAt(base);
  const uri = notebook?.uri ?? base;
  if (uri.scheme !== 'untitled') return vscode.Uri.joinPath(uri, '..');
  const beside: unknown = notebook?.metadata[BESIDE_KEY];
  return typeof beside === 'string' ? folderOf(vscode.Uri.parse(beside)) : vscode.workspace.workspaceFolders?.[0]?.uri;
}

function notebookAt(uri: vscode.Uri): vscode.NotebookDocument | undefined {
  return vscode.workspace.notebookDocuments.find(
    (notebook) =>
      sameUri(notebook.uri, uri) ||
      (notebook.uri.path === uri.path && notebook.getCells().some((cell) => sameUri(cell.document.uri, uri))),
  );
}

function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

/** `base` is the file, notebook or cell that names the path. */
export function resolvePath(base: vscode.Uri, path: string): vscode.Uri {
  const folder = folderOf(base) ?? (isFullPath(path) ? vscode.Uri.file('/') : undefined);
  if (folder) return folder.with(locate(folder, path));
  throw new InputError(
    'no-folder',
    `Cannot find "${excerpt(path, 200)}": save the notebook first, or give a full path.`,
  );
}

/** The file as the user sees it: with unsaved edits, if it is open. */
export async function readRelative(base: vscode.Uri, path: string): Promise<Uint8Array> {
  const uri = resolvePath(base, path);
  const name = `"${excerpt(path, 200)}"`;
  try {
    if (!vscode.workspace.isTrusted && !(await isInWorkspace(uri))) {
      throw new InputError(
        'untrusted-path',
        `${name} is outside this workspace, or a link. Trust the workspace to read it.`,
      );
    }
    return await readCurrent(uri, name);
  } catch (error) {
    if (!(error instanceof vscode.FileSystemError)) throw error;
    if (error.code !== 'FileNotFound') throw new InputError('file-unreadable', `Cannot read ${name}: ${error.message}`);
    const where = uri.scheme === 'file' ? uri.fsPath : uri.path;
    throw new InputError('file-not-found', `There is no file ${name}. Looked for ${excerpt(where, 300)}.`);
  }
}

async function readCurrent(uri: vscode.Uri, name: string): Promise<Uint8Array> {
  const edited = vscode.workspace.textDocuments.find((document) => document.isDirty && sameUri(document.uri, uri));
  if (edited) return new TextEncoder().encode(edited.getText());
  const { type, size } = await vscode.workspace.fs.stat(uri);
  // A pipe or a device has neither type, and reading one may never end.
  if (!(type & vscode.FileType.File)) {
    const kind = type & vscode.FileType.Directory ? 'a folder' : 'not a regular file';
    throw new InputError('file-unreadable', `${name} is ${kind}. Name a file of jobs.`);
  }
  checkFileSize(size);
  return vscode.workspace.fs.readFile(uri);
}

/** The file system does not tell where a symbolic link leads, so any link on the way counts as outside. */
async function isInWorkspace(uri: vscode.Uri): Promise<boolean> {
  const root = vscode.workspace.getWorkspaceFolder(uri)?.uri;
  if (!root) return false;
  for (let step = uri; step.path.length > root.path.length; step = vscode.Uri.joinPath(step, '..')) {
    if ((await vscode.workspace.fs.stat(step)).type & vscode.FileType.SymbolicLink) return false;
  }
  return true;
}
