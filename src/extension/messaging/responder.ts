import * as vscode from 'vscode';
import { InputError, toProblem } from '../../core/errors';
import type { Envelope, ExtensionReply, RendererRequest } from '../../results/messages';
import type { JobRow, Schedule } from '../../results/parts';
import type { Result } from '../../results/types';
import type { Submission } from '../../kernel/submission';
import { declare } from '../../language/edit';
import { runRange } from '../notebook/open';
import type { Services } from '../services';
import { checkResult } from './check';
import { exportPng, exportResult } from './export';
import { pieceProof } from './formula';
import { LatestOnly } from './latest';
import { chooseOrigin, findOrigin, type Origin, runAgain } from './origin';
import { readRequest } from './requests';

/** Gives each request of the renderer its reply. */
export class Responder {
  /** For each cell, one lane for each result's slider and one for its table. */
  private readonly lanes = new WeakMap<vscode.NotebookCell, Record<string, LatestOnly>>();

  constructor(private readonly services: Services) {}

  /** Never rejects. Only a message without an id gets no reply. */
  async answer(editor: vscode.NotebookEditor, envelope: unknown): Promise<Envelope<ExtensionReply> | undefined> {
    const { id, message } = (envelope ?? {}) as Partial<Envelope<unknown>>;
    if (typeof id !== 'number') return undefined;
    try {
      return { id, message: await this.reply(editor, readRequest(message)) };
    } catch (error) {
      return { id, message: { type: 'failed', message: toProblem(error).message } };
    }
  }

  private async reply(editor: vscode.NotebookEditor, request: RendererRequest): Promise<ExtensionReply> {
    switch (request.type) {
      case 'await-end':
        await this.services.liveRuns.ended(request.run);
        break;
      case 'preview': {
        const { key, s, p } = request;
        return {
          type: 'result',
          result: await this.compute(findOrigin(editor, key), { overrides: { s, p } }),
        };
      }
      case 'rows': {
        const { key, s, p, from, count } = request;
        const origin = findOrigin(editor, key);
        const result = await this.compute(origin, { overrides: { s, p }, rows: { from, count } });
        return { type: 'rows', rows: rowsOf(result, (s ?? p) ? result : origin.saved) };
      }
      case 'write': {
        const origin = await chooseOrigin(editor, request.key);
        if (origin) await writeToCell(origin, request);
        break;
      }
      case 'check':
        return checkResult(editor, request.result, this.services);
      case 'piece-proof':
        return pieceProof(editor, request, this.services);
      case 'export':
        await exportResult(editor, request.result, request.format, this.services);
        break;
      case 'export-png':
        await exportPng(editor.notebook, request.name, request.base64);
        break;
    }
    return { type: 'ok' };
  }

  private async compute(origin: Origin, more: Partial<Submission>): Promise<Result> {
    const { cell, saved } = origin;
    const lanes = this.lanes.get(cell) ?? {};
    this.lanes.set(cell, lanes);
    const lane = (lanes[`${saved.action} ${saved.objective} ${more.rows ? 'table' : 'slider'}`] ??= new LatestOnly());
    const { results, problem, stopped } = await lane.run((signal) => runAgain(origin, more, this.services, signal));
    if (problem) throw new InputError(problem.code, problem.message);
    if (stopped) throw new InputError('superseded', 'A later request took the place of this one.');
    if (results.length === 0)
      throw new InputError('no-result', 'With these values the cell does not give this result.');
    return results[0];
  }
}

/** A search that ran out of time may end elsewhere the next time. Its machines would contradict the chart on show. */
function rowsOf(result: Result, shown: Result): JobRow[] {
  if (!('jobs' in result)) throw new InputError('no-rows', 'This result has no table of jobs.');
  const same = JSON.stringify(offlineLoads(result, shown)) === JSON.stringify(offlineLoads(shown, result));
  return same ? result.jobs : result.jobs.map((row) => ({ ...row, optimalMachine: null }));
}

/** What both results hold of the offline schedule: a saved one on many machines may list only the first of them. */
function offlineLoads(result: Result, other: Result): unknown {
  const scheduleOf = (each: Result): Schedule | null => ('optimalSchedule' in each ? each.optimalSchedule : null);
  const schedule = scheduleOf(result);
  const machines = schedule?.machines.slice(0, scheduleOf(other)?.machines.length);
  return [machines?.map(({ load, jobCount }) => [load.exact, jobCount]), schedule?.overview?.extents];
}

async function writeToCell({ cell, saved }: Origin, values: { s?: string; p?: string; rule?: string }): Promise<void> {
  const { document, notebook } = cell;
  let source = document.getText();
  for (const name of ['s', 'p', 'rule'] as const) {
    const formula = values[name];
    if (formula !== undefined) source = declare(source, name, formula, saved.action);
  }
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), source);
  if (!(await vscode.workspace.applyEdit(edit))) throw new InputError('read-only', 'This cell cannot be edited.');
  void runRange(notebook, cell.index, cell.index + 1);
}
