// `ordinal check`. It succeeds only if it verified a claim, and every claim that has a certificate or should have one.
import { budgetOf, type Budget } from '../core/budget';
import { InputError, toProblem } from '../core/errors';
import { CHECK_SECONDS, examine, type Examination } from '../core/proof/examine';
import { RESULT_VERSION } from '../results/common';
import { readResult } from '../results/read';
import { BEYOND_THE_CHECK, findingText } from '../views/words/finding';
import { harmless } from '../views/words/plain';
import { misuse, type Invocation } from './arguments';
import { inputName, readText } from './input';
import { valueAt } from './notebook/read';
import { resultsInFile } from './saved';
import type { Terminal } from './terminal';
import { EXIT } from './usage';

const GET_IT_WHOLE = 'It was cut to fit a notebook: export it as JSON, or run it with --json, and check that.';
const CERTIFICATES = ['proof', 'lowerProof', 'upperProof', 'limitProof', 'pieces'];

export async function check({ files: [file], options }: Invocation, terminal: Terminal): Promise<number> {
  const seconds = Number(options.budget ?? CHECK_SECONDS);
  if (!(seconds > 0)) throw misuse('--budget takes a number of seconds above 0.');
  const name = inputName(file);
  const { text } = await readText(file);
  const claims = resultsInFile(text, name).filter(({ value }) => makesClaim(value));

  const budget = budgetOf(seconds);
  const verdicts = new Set<Examination['verdict']>();
  for (const { where, value } of claims) {
    const examination = examineKnownFormat(value, budget);
    const { verdict } = examination;
    const line = harmless(`${name}${where ? `, ${where}` : ''}: ${verdict}: ${findingText(examination)}`);
    verdicts.add(verdict);
    if (verdict === 'verified' || verdict === 'low end verified') await terminal.print(line);
    else if (verdict === 'not checked' && valueAt(value, 'cut') === true) terminal.warn(`${line} ${GET_IT_WHOLE}`);
    else terminal.warn(line);
  }

  const hasLowEndAlone = verdicts.has('low end verified');
  const hasVerified = verdicts.has('verified') || hasLowEndAlone;
  if (hasLowEndAlone) await terminal.print('Only lower bounds were verified where a line says "low end".');
  if (hasVerified) await terminal.print(BEYOND_THE_CHECK);
  if (verdicts.has('FAILED')) return EXIT.proofFails;
  if (verdicts.has('not checked')) return EXIT.badInput;
  if (hasVerified) return EXIT.success;
  const mend = 'Save the result of worst, best or formula, under cover or makespan.';
  throw new InputError('no-proof', `${name} holds no proof to check. ${mend}`);
}

/** By any of these fields, so that damage to one does not hide a claim among others. */
function makesClaim(value: unknown): boolean {
  const kind = valueAt(value, 'kind');
  return (
    kind === 'best' ||
    kind === 'worst' ||
    kind === 'formula' ||
    CERTIFICATES.some((name) => valueAt(value, name) !== undefined)
  );
}

/** The checker reads for itself. Only a newer format is better explained by the general reader. */
function examineKnownFormat(value: unknown, budget: Budget): Examination {
  const version = valueAt(value, 'version');
  try {
    if (typeof version === 'number' && version > RESULT_VERSION) readResult(value);
  } catch (error) {
    return { verdict: 'not checked', reason: toProblem(error).message };
  }
  return examine(value, budget);
}
