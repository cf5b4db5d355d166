// The command's questions. Each throws a CancellationError if it is dismissed.
import * as vscode from 'vscode';
import { InputError, type Choice } from '../../core/errors';
import { FORMATS } from '../../jobs/formats';
import { parseExponent } from '../../language/values';
import { harmless } from '../../views/words/plain';
import { EVALUATE_TITLE } from './command-id';
import { draftOfText } from './from-text';

export interface InputQuestion {
  name: string;
  /** Under which the answer is remembered, if not the name. */
  key?: string;
  prompt: string;
  /** The answer to offer the first time. */
  first: string;
  check(text: string): unknown;
}

export const JOBS_QUESTION: InputQuestion = {
  name: 'jobs',
  prompt: 'The sizes of the jobs, such as 5, 4, 3 or 15 x 3, 8 x 3, or file("times.csv").',
  first: '15 x 3, 8 x 3',
  check: (text) => draftOfText(text, {}),
};

export const EXPONENT_QUESTION: InputQuestion = {
  name: 'p',
  prompt: 'The exponent p of the norm: at least 1, or inf; or none, for machine covering alone.',
  first: 'none',
  check: parseExponent,
};

const MARKS: Record<string, string> = { point: '1,234.5', comma: '1.234,5' };
const LONGEST_REMEMBERED = 10_000;

/** Offers the last answer, and remembers this one. */
export async function ask(question: InputQuestion, memory: vscode.Memento): Promise<string> {
  const { name, prompt, first, check } = question;
  const key = `evaluate.${question.key ?? name}`;
  const answer = await vscode.window.showInputBox({
    title: `${EVALUATE_TITLE}: ${name}`,
    prompt,
    value: memory.get(key, first),
    ignoreFocusOut: true,
    validateInput(text) {
      try {
        check(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // An ambiguity is the next question.
        if (!error.choice) return inert(error.message);
      }
      return undefined;
    },
  });
  if (answer === undefined) throw new vscode.CancellationError();
  if (answer.length <= LONGEST_REMEMBERED) await memory.update(key, answer);
  return answer.trim();
}

export async function pick({ option, candidates }: Choice, reason: string): Promise<string> {
  const detailOf = (value: string): string | undefined => {
    if (option === 'format') return FORMATS.find(({ name }) => name === value)?.doc.replaceAll('`', '');
    return option === 'decimal' ? `As in ${MARKS[value]}` : undefined;
  };
  const items = candidates.map((value) => ({ value, label: inert(value), detail: detailOf(value) }));
  const picked = await vscode.window.showQuickPick(items, {
    title: `${EVALUATE_TITLE}: ${option}`,
    placeHolder: harmless(reason.replace(/\. Set .*/s, '.')),
    ignoreFocusOut: true,
  });
  if (!picked) throw new vscode.CancellationError();
  return picked.value;
}

/** Notifications and quick inputs make a link of `[a](command:b)` and an icon of `$(zap)`. A word joiner stops both. */
export function inert(text: string): string {
  return harmless(text).replace(/([\]$])\(/g, '$1\u2060(');
}
