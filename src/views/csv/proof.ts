// The lower proof of a `best`: its rows on two machines, and its steps on more.
import type { SavedAttack, SavedBound, SavedStep } from '../../results/certificates';
import { machineCountOf } from '../../results/machines';
import type { BestResult } from '../../results/types';
import { decidesRatio } from '../proof/deciding';
import { ranksOn } from '../report/adversary';
import { linesOf, plain, quantity, text, type Field } from './fields';
import { settingFields } from './setting';

export function proofLines(result: BestResult): string[] {
  return machineCountOf(result) === 2 ? rowLines(result) : stepLines(result);
}

function rowLines(result: BestResult): string[] {
  // As digits, a long assignment would be rounded by a spreadsheet.
  const ranks = (prefix: string, machine: number): string =>
    ranksOn(prefix, machine)
      .map((rank) => `p${rank}`)
      .join(' ');
  return linesOf(result.proof, [
    plain('m1_ranks', ({ prefix }) => ranks(prefix, 1)),
    plain('m2_ranks', ({ prefix }) => ranks(prefix, 2)),
    text('instance', ({ jobs }) => jobs),
    text('offline_m1', ({ offline }) => offline[0]),
    text('offline_m2', ({ offline }) => offline[1]),
    quantity('ratio', ({ ratio }) => ratio),
    plain('numerical', () => result.numerical),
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
    plain('step', ({ number }) => number),
    plain('kind', ({ kind }) => kind),
    plain('machine', ({ bound }) => bound?.machine),
    plain('side', ({ bound }) => bound?.side),
    plain('count', ({ bound }) => bound?.count),
    plain('rank', ({ bound }) => bound?.rank),
    text('instance', ({ attack }) => attack?.jobs),
    text('offline', ({ attack }) => attack?.offline.join(' | ')),
    plain('attacked_machine', ({ attack }) => attack?.machine),
    text('held', ({ attack }) => attack?.held),
    quantity('ratio', ({ attack }) => attack?.ratio),
    plain('decides', ({ attack }) => attack && decidesRatio(result, attack.ratio)),
    ...settingFields<StepLine>(result),
  ];
  const lines = linesOf(steps, fields);
  return result.lowerProof ? lines : [...lines, '# The steps were not saved with this result.'];
}
