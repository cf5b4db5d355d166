import { InputError } from '../errors';
import { areIdentical, type Machines } from '../model/machines';
import type { ObjectiveName } from '../model/objective';
import type { Pattern } from '../model/pattern';
import { checkPatternFits } from '../model/pattern-text';

export type PlainRuleName = 'auto' | 'qom' | 'qom-printed' | 'lsv' | 'quota' | 'proportional' | 'best' | 'lpt' | 'list';

/** A rule as the user names it. Which pattern a plain name stands for depends on the machines and the objective. */
export type Rule = { name: PlainRuleName } | { name: 'procedure'; k: bigint } | { name: 'pattern'; pattern: Pattern };

/** The rule that `auto` stands for. */
export function defaultRule(machines: Machines, objective: ObjectiveName): Rule {
  if (machines.speeds.length === 2) return { name: 'qom' };
  if (objective === 'cover') return { name: 'quota' };
  return { name: areIdentical(machines) ? 'lsv' : 'proportional' };
}

export function seesSizes(rule: Rule): boolean {
  return rule.name === 'lpt' || rule.name === 'list';
}

/** Refuses a rule that has no meaning on these machines. */
export function checkRuleFits(rule: Rule, { speeds }: Machines): void {
  if (rule.name === 'pattern') checkPatternFits(rule.pattern, speeds.length);
  if (speeds.length > 2 && ['qom', 'qom-printed', 'procedure'].includes(rule.name)) {
    const message = `${rule.name} is a rule for two machines, and there are ${speeds.length}. Write rule = auto.`;
    throw new InputError('two-machine-rule', message);
  }
}
