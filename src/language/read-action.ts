// The action of a statement, read against the declarations that it sees.
import type { ActionScope } from './action-term';
import { readAction } from './actions';
import { unknownAction } from './broken';
import type { InForce, Located } from './in-force';
import { isCallTo } from './job-file';
import { readNumber } from './meaning/formula';
import { isPi } from './meaning/functions';
import { noRounding, type Rounding } from './meaning/rounding';
import { hasValue } from './mentions';
import { readerAt, scopeOf, type Reader, type TrackedValue } from './reader';
import type { Action } from './request';
import { readSweptMeasure, type SweptMeasure } from './sweep-action';
import { written } from './syntax/cursor';
import { asCall, type Node } from './syntax/nodes';
import { inCell } from './syntax/places';

export function hasJobs({ jobs }: InForce): boolean {
  return jobs !== undefined && !isCallTo(jobs, 'none');
}

export function actionOf(reader: Reader, located: Located): TrackedValue<Action> {
  const { statement } = located;
  return readStatement(reader, located, (node, scope): Action => {
    if (statement.kind !== 'action' || !statement.isFormula) return readAction(node, scope);
    // One unknown word is more likely a slip for an action than a formula.
    const isUnknownWord = node.kind === 'name' && !hasValue(reader.inForce, node.text) && !isPi(node.text);
    if (isUnknownWord && statement.tokens.length === 1) throw unknownAction(statement.tokens[0], undefined);
    return { name: 'value', formula: written(scope, node), value: readNumber(node, scope) };
  });
}

/** What a sweep computes at the point that `reader` stands at. */
export function measureOf(reader: Reader, sweep: Located): TrackedValue<SweptMeasure> {
  return readStatement(reader, sweep, readSweptMeasure);
}

function readStatement<Value>(
  reader: Reader,
  located: Located,
  read: (node: Node, scope: ActionScope) => Value,
): TrackedValue<Value> {
  const { statement, text, cell } = located;
  return inCell(text, cell, () => {
    if (statement.kind === 'broken') throw statement.mistake;
    const rounding = noRounding();
    return { value: read(statement.value, actionScope(reader, text.source, rounding)), rounding };
  });
}

function actionScope(reader: Reader, source: string, rounding: Rounding): ActionScope {
  return {
    ...scopeOf(reader, source, rounding),
    hasJobs: hasJobs(reader.inForce),
    at: (name, point) => actionScope(readerAt(reader, name, point), source, rounding),
    apart: (own) => actionScope(reader, source, own),
  };
}

/** The `worst` whose n a bare `jobs = witness` takes. */
export function worstOfWitness({ jobs, worstAboveJobs }: InForce): Located | undefined {
  const bare = jobs?.statement.kind === 'declaration' && asCall(jobs.statement.value)?.args.length === 0;
  return bare && isCallTo(jobs, 'witness') ? worstAboveJobs : undefined;
}
