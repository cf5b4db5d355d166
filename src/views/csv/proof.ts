// The lower proof of a `best`: its rows on two machines, and its steps on more.
import type { SavedAttack, SavedBound, SavedStep } from '../../results/certificates';
import { machineCountOf } from '../../results/machines';
import type { BestResult } from '../../results/types';
import { decidesRatio } from '../proof/deciding';
import { ranksOn } from '../report/adversary';
import { csvLines, plainField, quantity, range, text, type Field } from './fields';
import { settingFields } from './setting';

export function proofLines(result: BestResult): string[] {
  const hasProof = result.proof.length > 0 || Boolean(result.lowerProof);
  if (result.rounded && !hasProof) return answerLines(result);
  return machineCountOf(result) === 2 ? rowLines(result) : stepLines(result);
}

/** At a rounded input there is no proof to list. */
function answerLines(result: BestResult): string[] {
  const fields: Field<BestResult>[] = [
    text('rule', ({ rule }) => `pattern("${rule}")`),
    range('ratio', ({ ratio }) => ratio),
    plainField('numerical', ({ numerical }) => numerical),
  ];
  return csvLines([result], [...fields, ...settingFields<BestResult>(result)]);
}

function rowLines(result: BestResult): string[] {
  // As digits, a long assignment would be rounded by a spreadsheet.
  const ranks = (prefix: string, machine: number): string =>
    ranksOn(prefix, machine)
      .map((rank) => `p${rank}`)
      .join(' ');
  return csvLines(result.proof, [
    plainField('m1_ranks', ({ prefix }) => ranks(prefix, 1)),
    plainField('m2_ranks', ({ prefix }) => ranks(prefix, 2)),
    text('instance', ({ jobs }) => jobs),
    text('offline_m1', ({ offline }) => offline[0]),
    text('offline_m2', ({ offline }) => offline[1]),
    quantity('ratio', ({ ratio }) => ratio),
    plainField('numerical', () => result.numerical),
    ...settingFields(result),
  ]);
}

interface StepLine {
  number: number;
  kind: SavedStep['kind'];
  bound?: SavedBound;
  attack?: SavedAttack;
}

function stepLines(result: BestResult): string[] {
  const steps = (result.lowerProof ?? []).map((step, at): StepLine => ({ ...step, number: at + 1 }));
  const fields: Field<StepLine>[] = [
    plainField('step', ({ number }) => number),
    plainField('kind', ({ kind }) => kind),
    plainField('machine', ({ bound }) => bound?.machine),
    plainField('side', ({ bound }) => bound?.side),
    plainField('count', ({ bound }) => bound?.count),
    plainField('rank', ({ bound }) => bound?.rank),
    text('instance', ({ attack }) => attack?.jobs),
    text('offline', ({ attack }) => attack?.offline.join(' | ')),
    plainField('attacked_machine', ({ attack }) => attack?.machine),
    text('held', ({ attack }) => attack?.held),
    quantity('ratio', ({ attack }) => attack?.ratio),
    plainField('decides', ({ attack }) => attack && decidesRatio(result, attack.ratio)),
    ...settingFields<StepLine>(result),
  ];
  const lines = csvLines(steps, fields);
  return result.lowerProof ? lines : [...lines, '# The steps were not saved with this result.'];
}
