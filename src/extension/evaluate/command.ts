// "Evaluate ordinal schedule": gathers the jobs, s and p, and opens them as a notebook that has been run.
import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { ReadOptions } from '../../jobs/types';
import { compile, requestsOf } from '../../language/program';
import { resolvePath } from '../files';
import type { KernelChoice } from '../notebook/kernel-choice';
import { openAndRun } from '../notebook/open';
import type { Services } from '../services';
import { checkArguments, type EvaluateArguments } from './arguments';
import { cellText, checkFormula, type Draft } from './draft';
import { activeInput, NO_INPUT, uriInput, type Input } from './from-editor';
import { declaredBy } from './from-file';
import { draftOfText } from './from-text';
import { ask, inert, pick } from './questions';

interface Context {
  services: Services;
  choice: KernelChoice;
  /** The last answers. */
  memory: vscode.Memento;
}

/** What was never saved has its paths in the first workspace folder. */
const UNSAVED = vscode.Uri.from({ scheme: 'untitled', path: 'jobs' });

/** Gives the new notebook's Uri, or undefined if there is none. Only a caller with arguments gets a rejection. */
export async function evaluateCommand(
  context: Context,
  argument: unknown,
  whole: boolean,
): Promise<vscode.Uri | undefined> {
  const byHand = argument === undefined || argument instanceof vscode.Uri;
  try {
    const args = byHand ? {} : checkArguments(argument);
    const input = argument instanceof vscode.Uri ? await uriInput(argument, whole) : await inputOf(args);
    return await evaluate(context, input, args);
  } catch (error) {
    if (error instanceof vscode.CancellationError) return undefined;
    if (!(error instanceof InputError)) throw error;
    const { place, code } = error;
    const message = inert(place?.file ? `Line ${place.line} of ${place.file}: ${error.message}` : error.message);
    if (!byHand) throw new InputError(code, message, place, error.choice);
    void vscode.window.showErrorMessage(message);
    return undefined;
  }
}

async function inputOf({ jobs, uri }: EvaluateArguments): Promise<Input> {
  if (jobs !== undefined) return { draft: (options) => draftOfText(jobs, options) };
  if (uri === undefined) return activeInput();
  return uriInput(/^[a-z][\w+.-]+:/i.test(uri) ? vscode.Uri.parse(uri) : resolvePath(UNSAVED, uri), true);
}

async function evaluate(context: Context, input: Input, args: EvaluateArguments): Promise<vscode.Uri> {
  const given = (['s', 'p', 'objective', 'rule'] as const).flatMap((name) =>
    args[name] === undefined ? [] : [[name, checkFormula(name, args[name])]],
  );
  let found = await settle(context, input, args).catch((error) => {
    if (input.tentative && error instanceof InputError) return settle(context, NO_INPUT, args);
    throw error;
  });
  if (!found.draft.settings.jobs && !found.draft.file) {
    if (args.ask === false) throw new InputError('no-jobs', 'There are no jobs here. Give "jobs" or "uri".');
    const jobs = await ask('jobs', context.memory);
    const above = [cellText(found.draft)];
    found = await settle(context, { base: input.base, draft: (options) => draftOfText(jobs, options, above) }, args);
  }

  const { draft, declared } = found;
  for (const name of declared) if (draft.yielding?.includes(name)) delete draft.settings[name];
  Object.assign(draft.settings, Object.fromEntries(given));
  for (const name of ['s', 'p'] as const) {
    const unused = name === 'p' && /^(?:cover|makespan)$/.test(draft.settings.objective ?? '');
    if (draft.settings[name] || declared.includes(name) || unused || args.ask === false) continue;
    draft.settings[name] = await ask(name, context.memory);
  }
  const cell = cellText(draft);
  // A caller learns of a mistake by a rejection. A file's settings are unknown here, and the cell shows what they spoil.
  if (declared.length === 0) requestsOf(compile([cell]));
  return (await openAndRun(context.choice, [cell], input.base)).uri;
}

/** Reads the input, and asks the user about each ambiguity. `declared` are the settings that its file has. */
async function settle(
  { services }: Context,
  input: Input,
  args: EvaluateArguments,
): Promise<{ draft: Draft; declared: ('s' | 'p')[] }> {
  const named = (['format', 'column', 'decimal', 'instance'] as const).filter((name) => args[name] !== undefined);
  const options: ReadOptions = Object.fromEntries(named.map((name) => [name, args[name]]));
  for (;;) {
    try {
      const draft = input.draft(options);
      if (!draft.file) return { draft, declared: [] };
      draft.file = { path: draft.file.path, options: { ...draft.file.options, ...options } };
      return { draft, declared: await declaredBy(draft.file, input.base ?? UNSAVED, services) };
    } catch (error) {
      const choice = error instanceof InputError && args.ask !== false ? error.choice : undefined;
      if (!choice || choice.option in options) throw error;
      Object.assign(options, { [choice.option]: await pick(choice, (error as InputError).message) });
    }
  }
}
