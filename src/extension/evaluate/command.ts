// "Evaluate ordinal schedule": gathers the jobs, the machines and p, and opens them as a notebook that has been run.
import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { ReadOptions } from '../../jobs/types';
import type { FileFacts } from '../../kernel/submission';
import { compile, requestsOf } from '../../language/program';
import { resolvePath } from '../files';
import type { KernelChoice } from '../notebook/kernel-choice';
import { openAndRun } from '../notebook/open';
import type { Services } from '../services';
import { checkArguments, type EvaluateArguments } from './arguments';
import { cellText, checkFormula, overlaid, settingsBeside, type Draft, type Formulas } from './draft';
import { activeInput, NO_INPUT, uriInput, type Input } from './from-editor';
import { factsOf } from './from-file';
import { draftOfText } from './from-text';
import { askMachines } from './machines';
import { ask, EXPONENT_QUESTION, inert, JOBS_QUESTION, pick } from './questions';

interface Context {
  services: Services;
  choice: KernelChoice;
  /** The last answers. */
  memory: vscode.Memento;
}

interface Found {
  draft: Draft;
  facts: FileFacts;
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
  const given = formulasOf(args);
  const { draft, facts } = await findJobs(context, input, args);
  draft.settings = overlaid(settingsBeside(draft, facts.declared), given);
  if (args.ask !== false) {
    draft.settings = overlaid(draft.settings, await askMachines(draft, facts, context.memory));
    if (lacksExponent(draft, facts)) draft.settings.p = await ask(EXPONENT_QUESTION, context.memory);
  }
  // Jobs that are written out have left their file behind.
  if (draft.settings.m === 'file' && draft.statedMachines !== undefined) draft.settings.m = `${draft.statedMachines}`;

  const cell = cellText(draft);
  // A caller learns of a mistake by a rejection. A file's settings are unknown here, and the cell shows what they spoil.
  if (facts.declared.length === 0) requestsOf(compile([cell]), { file: draft.file && facts });
  return (await openAndRun(context.choice, [cell], input.base)).uri;
}

function formulasOf(args: EvaluateArguments): Formulas {
  const formulas: Formulas = {};
  for (const name of ['s', 'm', 'speeds', 'p', 'objective', 'rule'] as const) {
    const formula = args[name];
    if (formula !== undefined) formulas[name] = checkFormula(name, formula);
  }
  return formulas;
}

function lacksExponent({ settings }: Draft, { declared }: FileFacts): boolean {
  const isUnused = settings.objective === 'cover' || settings.objective === 'makespan';
  return !settings.p && !declared.includes('p') && !isUnused;
}

/** The jobs of the input, or else those that the user types. */
async function findJobs(context: Context, input: Input, args: EvaluateArguments): Promise<Found> {
  const found = await settle(context, input, args).catch((error) => {
    if (input.tentative && error instanceof InputError) return settle(context, NO_INPUT, args);
    throw error;
  });
  if (found.draft.settings.jobs || found.draft.file) return found;
  if (args.ask === false) throw new InputError('no-jobs', 'There are no jobs here. Give "jobs" or "uri".');
  const jobs = await ask(JOBS_QUESTION, context.memory);
  const above = [cellText(found.draft)];
  return settle(context, { base: input.base, draft: (options) => draftOfText(jobs, options, above) }, args);
}

/** Reads the input, and asks the user about each ambiguity. */
async function settle({ services }: Context, input: Input, args: EvaluateArguments): Promise<Found> {
  const named = (['format', 'column', 'decimal', 'instance'] as const).filter((name) => args[name] !== undefined);
  const options: ReadOptions = Object.fromEntries(named.map((name) => [name, args[name]]));
  for (;;) {
    try {
      const draft = input.draft(options);
      if (!draft.file) return { draft, facts: { declared: [], statedMachines: draft.statedMachines } };
      draft.file = { path: draft.file.path, options: { ...draft.file.options, ...options } };
      return { draft, facts: await factsOf(draft.file, input.base ?? UNSAVED, services) };
    } catch (error) {
      const choice = error instanceof InputError && args.ask !== false ? error.choice : undefined;
      if (!choice || choice.option in options) throw error;
      Object.assign(options, { [choice.option]: await pick(choice, (error as InputError).message) });
    }
  }
}
