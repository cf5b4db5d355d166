// A search's answer as it comes back from a file, and the checker's word on it.
import assert from 'node:assert/strict';
import { UNLIMITED } from '../../../../src/core/budget';
import { paperSpeed } from '../../../../src/core/model/machines';
import { formatPattern } from '../../../../src/core/model/pattern-text';
import { checkClaim } from '../../../../src/core/proof/check';
import { savedBestRule, savedWorstCase } from '../../../../src/results/claims/save';
import { toQuantity } from '../../../../src/results/quantity';

function saved(kind, { objective, machines }, fields) {
  const p = objective.p === 'inf' ? Infinity : objective.p;
  const result = {
    kind,
    ...(paperSpeed(machines) ? { version: 1 } : { version: 2, machineCount: machines.speeds.length }),
    objective: objective.name,
    speeds: machines.speeds.map(toQuantity),
    p: p ? toQuantity(p) : null,
    numerical: fields.ratio.low.exact === null,
    ...fields,
  };
  return JSON.parse(JSON.stringify(result));
}

/** `question` has the objective, the machines and n. */
export function savedWorst(pattern, question, answer) {
  const n = question.n ?? (pattern.period.length === 0 ? pattern.prefix.length : undefined);
  const fields = savedWorstCase(answer, { ...question, n });
  return saved('worst', question, { ...fields, rule: { pattern: formatPattern(pattern) } });
}

export function savedBest(question, answer) {
  return saved('best', question, savedBestRule(answer, question));
}

/** Throws unless the checker proves both ends. */
export function assertProven(result) {
  const { lowDoubt, highDoubt } = checkClaim(result, UNLIMITED);
  assert.deepEqual({ lowDoubt, highDoubt }, { lowDoubt: undefined, highDoubt: undefined });
}
