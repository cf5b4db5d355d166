// Text that was selected, typed or passed: a cell, the value of `jobs`, or the contents of a job file.
import { InputError, type Problem } from '../../core/errors';
import { scanJobs } from '../../jobs/read';
import type { ReadOptions } from '../../jobs/types';
import { compile, settingsOf } from '../../language/program';
import { LONGEST_SCAN } from '../job-files/scan';
import { checkFormula, draftOfCells, draftOfJobs, overlaid, type Draft } from './draft';

/** What notes call the text. */
const NAME = 'the text';
/** The note on a list that held no surprise. */
const PLAIN_NOTE = /^Read \S+ jobs? from the text as [\w ]+\.$/;

/** An ambiguity is thrown with its `choice`. `above` are the cells that the text sees. */
export function draftOfText(text: string, options: ReadOptions, above: string[] = []): Draft {
  if (text.length > LONGEST_SCAN) {
    throw new InputError(
      'text-too-long',
      'This is more than a million characters. Save the jobs in a file, and evaluate that.',
    );
  }
  const asFile = (): Draft => withInherited(draftOfFileText(text, options), above);
  const asFormula = (): Draft => {
    const cell = `jobs = ${checkFormula('jobs', text.trim().replace(/,$/, ''), above)}`;
    checkJobs([...above, cell, 'evaluate']);
    return draftOfCells([...above, cell]);
  };
  if (/^\s*jobs\s*=/m.test(text)) return draftOfCells([...above, text]);
  // One line is most likely a formula, and several lines a file. The likelier reading gives the message.
  // In a cell, `90 s` would be 90 times the speed.
  const isFormula = !/\n|\d s\b/.test(text.trim()) && Object.values(options).every((value) => value === undefined);
  const [likely, other] = isFormula ? [asFormula, asFile] : [asFile, asFormula];
  try {
    return likely();
  } catch (error) {
    if (!(error instanceof InputError) || error.choice) throw error;
    try {
      return other();
    } catch (second) {
      throw second instanceof InputError && !second.choice ? error : second;
    }
  }
}

/** A size such as `s - 1.5` can be judged only once s is known. */
function checkJobs(sources: string[]): void {
  const program = compile(sources);
  const jobs = program.steps[0].inForce.jobs?.statement;
  try {
    settingsOf(program);
  } catch (error) {
    const mayChange = jobs?.kind === 'declaration' && jobs.names.size > 0;
    if (!(mayChange && error instanceof InputError && error.code === 'negative-size')) throw error;
  }
}

export function refusalOf({ code, message, place, choice }: Problem): InputError {
  return new InputError(code, message, place, choice);
}

function draftOfFileText(text: string, options: ReadOptions): Draft {
  const { file, problems, settings } = scanJobs(text, NAME, options);
  if (!file) throw refusalOf(problems[0]);
  const draft = draftOfJobs(file, [...file.sizes.scaled.keys()], settings);
  return { ...draft, remarks: file.notes.filter((note) => !PLAIN_NOTE.test(note)) };
}

function withInherited(draft: Draft, above: string[]): Draft {
  const { settings, variables } = draftOfCells([...above, 'jobs = none']);
  return { ...draft, settings: overlaid(settings, draft.settings), variables };
}
