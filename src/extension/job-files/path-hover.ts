import * as vscode from 'vscode';
import { InputError, toProblem } from '../../core/errors';
import { fileAt } from '../../language/assist/file-at';
import { compile, fileInForce } from '../../language/program';
import { documentsSeenBy, isTooLong, rangeOf } from '../editing/documents';
import { readRelative, resolvePath } from '../files';
import type { Services } from '../services';
import { NO_ROWS, PREVIEW_BUDGET } from './job-document';
import { previewOf } from './preview';
import { Runs } from './runs';
import { formulaOf, type FileCall } from './scan';
import { problemWords } from './words';

/** Previews of the file that `file("…")` names in a cell, under that cell's settings. The last file's are kept. */
export class PathHovers implements vscode.Disposable {
  private last: { state: string | undefined; runs: Runs } | undefined;

  constructor(private readonly services: Services) {}

  async hover(
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
  ): Promise<vscode.Hover | undefined> {
    const call = isTooLong(document) ? undefined : fileAt(document.getText(), document.offsetAt(position));
    if (!call) return undefined;
    const range = rangeOf(document, call);
    let uri: vscode.Uri;
    try {
      uri = resolvePath(document.uri, call.path);
    } catch (error) {
      return new vscode.Hover(new vscode.MarkdownString(problemWords(toProblem(error))), range);
    }
    const state = await stateOf(uri);
    if (state === undefined || this.last?.state !== state) {
      this.last?.runs.dispose();
      this.last = { state, runs: new Runs(this.services, (path) => readRelative(document.uri, path)) };
    }
    const outcome = await this.last.runs.get({ sources: sourcesFor(document, call), rows: NO_ROWS }, token);
    return outcome && new vscode.Hover(previewOf(outcome, uri, call), range);
  }

  dispose(): void {
    this.last?.runs.dispose();
  }
}

/** Changes whenever the file does. Undefined where the file cannot be read, or may not be. */
async function stateOf(uri: vscode.Uri): Promise<string | undefined> {
  const { workspace } = vscode;
  if (!workspace.isTrusted && !workspace.getWorkspaceFolder(uri)) return undefined;
  const open = workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  try {
    const { mtime, size } = await workspace.fs.stat(uri);
    return JSON.stringify([uri.toString(), workspace.isTrusted, mtime, size, open?.isDirty && open.version]);
  } catch {
    return undefined;
  }
}

/** The cells up to this one, then one that evaluates the file quickly in place of whatever this one does. */
function sourcesFor(document: vscode.TextDocument, call: FileCall): string[] {
  const documents = documentsSeenBy(document).filter((each) => !isTooLong(each));
  const sources = documents.map((each) => each.getText());
  const evaluate = `${PREVIEW_BUDGET}\nevaluate`;
  const alone = `jobs = ${formulaOf(call)}\n${evaluate}`;
  try {
    const inForce = fileInForce(compile([...sources, evaluate]));
    // Declaring the file again would let its own settings win over the cell's.
    return [...sources, inForce && formulaOf(inForce) === formulaOf(call) ? evaluate : alone];
  } catch (error) {
    if (error instanceof InputError) return [alone];
    throw error;
  }
}
