// Which rounded numbers bear on a result, and on which parts of it.
import type { SizeGroup } from '../core/model/sizes';
import type { Rounding } from '../language/meaning/rounding';
import type { Settings } from '../language/request';
import type { RoundedNumber } from '../results/rounded';

export interface RoundedInputs {
  /** Whether one is in the machines, the objective, the rule or the action's options. */
  inQuestion: boolean;
  inJobs: boolean;
  numbers: RoundedNumber[];
}

/** `bearing` names the settings that bear on the result. */
export function roundedInputsOf({ rounded, jobs }: Settings, objective: string, bearing: string[]): RoundedInputs {
  const ifBearing = (name: string, rounding: Rounding | undefined): RoundedNumber[] =>
    bearing.includes(name) ? numbersOf(rounding) : [];
  // A result that ranges over s does not depend on the s in force.
  const inMachines = numbersOf(rounded.machines).filter(({ formula }) =>
    rounded.s?.formulas.has(formula) ? bearing.includes('s') : bearing.includes('m') || bearing.includes('speeds'),
  );
  const inExponent = ifBearing('p', rounded.p);
  const inRest = [...inMachines, ...ifBearing('rule', rounded.rule), ...numbersOf(rounded.action)];
  const inSizes = ifBearing('jobs', rounded.jobs);
  const inQuestion = inRest.length > 0 || (objective === 'norm' && inExponent.length > 0);
  const isWitness = bearing.includes('jobs') && jobs?.kind === 'witness';
  return {
    inQuestion,
    inJobs: inSizes.length > 0 || (isWitness && inQuestion),
    numbers: [...inRest, ...inExponent, ...inSizes],
  };
}

export function numbersOf(rounding: Rounding | undefined): RoundedNumber[] {
  return [...(rounding?.formulas ?? [])].map(([formula, decimal]) => ({ formula, decimal }));
}

/** A witness has whole sizes, and at a rounded speed those have 30 digits. So there its largest size is made 1. */
export function readableWitness<Group extends SizeGroup>(witness: Group[], { rounded }: Settings): Group[] {
  const largest = witness[0]?.size;
  if (!rounded.machines || !largest || largest.n === 0n) return witness;
  return witness.map((group) => ({ ...group, size: group.size.div(largest) }));
}
