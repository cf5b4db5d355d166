// `ordinal check`. It succeeds only if it verified a proof, and every proof that claims to be exact.
import { InputError } from '../core/errors';
import { checkProof } from '../core/proof/check';
import { RESULT_VERSION } from '../results/common';
import { readResult } from '../results/read';
import { countOf, formatFull } from '../views/words/numbers';
import { equation, jobScope } from '../views/words/phrases';
import { harmless } from '../views/words/plain';
import type { Invocation } from './arguments';
import { nameOf, readText } from './input';
import { valueAt } from './notebook/read';
import { savedResults } from './saved';
import type { Terminal } from './terminal';
import { EXIT } from './usage';

interface Finding {
  verdict: 'verified' | 'FAILED' | 'not checked' | 'skipped';
  text: string;
}

export async function check({ files: [file] }: Invocation, terminal: Terminal): Promise<number> {
  const name = nameOf(file);
  const proofs = savedResults((await readText(file)).text, name).filter(({ value }) => isProof(value));
  const verdicts = new Set<Finding['verdict']>();
  for (const { where, value } of proofs) {
    const { verdict, text } = examine(value);
    const line = harmless(`${name}${where ? `, ${where}` : ''}: ${verdict}: ${text}`);
    verdicts.add(verdict);
    if (verdict === 'verified') await terminal.print(line);
    else terminal.warn(line);
  }
  if (verdicts.has('verified')) {
    await terminal.print('Only lower bounds were verified, in exact arithmetic. The ratio of the rule itself was not.');
  }
  if (verdicts.has('FAILED')) return EXIT.proofFails;
  if (verdicts.has('not checked')) return EXIT.badInput;
  if (verdicts.has('verified')) return EXIT.success;
  throw new InputError(
    'no-proof',
    `${name} holds no proof to check. Save the result of best, under cover or makespan.`,
  );
}

/** By either field, so that damage to one does not hide a proof among others. */
function isProof(value: unknown): boolean {
  return valueAt(value, 'kind') === 'best' || valueAt(value, 'proof') !== undefined;
}

function examine(value: unknown): Finding {
  try {
    // The checker reads for itself. Only a newer format is better explained by the general reader.
    const version = valueAt(value, 'version');
    if (typeof version === 'number' && version > RESULT_VERSION) readResult(value);
    const { lowerBound, rows, depth } = checkProof(value);
    const extent = `${countOf(rows, 'row')}, on ${jobScope(depth)}`;
    return {
      verdict: 'verified',
      text: `no ordinal rule has a ratio below ${formatFull(lowerBound)} (${questionOf(value)}; ${extent}).`,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.code === 'numerical-proof') return { verdict: 'skipped', text: error.message };
    // Rows that are missing from a result that we did not cut were removed by someone.
    const wasCut = error.code === 'cut-proof' && valueAt(value, 'cut') === true;
    if (error.code === 'cut-proof' && !wasCut) return { verdict: 'FAILED', text: 'Rows of the proof are missing.' };
    return { verdict: wasCut || error.code === 'newer-result' ? 'not checked' : 'FAILED', text: error.message };
  }
}

/** From the fields that the checker has read. */
function questionOf(value: unknown): string {
  const { objective, speeds, p } = value as { objective: string; speeds: { exact: string }[]; p: { exact: string } };
  return `${objective === 'norm' ? `norm, p = ${p.exact}` : objective}, ${equation('s', speeds[1].exact)}`;
}
