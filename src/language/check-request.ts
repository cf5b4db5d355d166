// Mistakes that show only when an action meets its settings.
import { excerpt, InputError } from '../core/errors';
import { checkRuleFits } from '../core/rules/rule';
import type { Located } from './in-force';
import { machinesMayComeFromFile } from './job-file';
import { mistakeAt } from './places';
import type { Reader } from './reader';
import type { Action, SettingName, Settings } from './request';
import { needsJobs, usesRuleInForce } from './resolve';
import { isNumericSetting } from './variable-names';

/** `anchor` is the statement that asks. */
export function checkRequest(reader: Reader, action: Action, settings: Settings, anchor: Located): void {
  if (needsJobs(action) && !settings.jobs) {
    const example = action.name === 'sample' ? 'uniform(n = 20)' : '5, 4, 3';
    const message = `${action.name} needs jobs, and none are in force. Declare them, as in jobs = ${example}.`;
    throw mistakeAt(anchor, 'no-jobs', message);
  }
  if (action.name === 'sweep') checkAxis(action, settings, anchor);
  checkRules(reader, action, settings, anchor);
}

function checkAxis(action: Action & { name: 'sweep' }, { objectives, reach }: Settings, anchor: Located): void {
  const { over } = action;
  if (over === 'p' && objectives[0].name !== 'norm') {
    const message = `The objective ${objectives[0].name} does not depend on p. Declare objective = norm.`;
    throw mistakeAt(anchor, 'sweep-needs-norm', message);
  }
  if (isNumericSetting(over) || action.varying) return;
  const bearing: SettingName[] = ['s', 'p', 'm', 'speeds'];
  if (needsJobs(action)) bearing.push('jobs');
  if (usesRuleInForce(action) && !action.rules) bearing.push('rule');
  if (bearing.some((name) => reach[name].has(over))) return;
  const name = excerpt(over);
  const message = `Nothing in this sweep depends on ${name}. Mention it in a setting, or in an option, as in sweep(${name} = 1..5, of = worst(n = ${name})).`;
  throw mistakeAt(anchor, 'unused-axis', message);
}

/** Refuses, at the place where it is named, a rule that does not fit the machines. */
function checkRules(reader: Reader, action: Action, { machines, rule }: Settings, anchor: Located): void {
  const fileIsUnread = !reader.outside.file && machinesMayComeFromFile(reader.inForce);
  const machinesMayVary = action.name === 'sweep' && action.over !== 's' && action.over !== 'p';
  if (fileIsUnread || machinesMayVary) return;
  const named = 'rules' in action ? action.rules : undefined;
  const located = named ? anchor : reader.inForce.rule;
  if (!located || (!named && !usesRuleInForce(action))) return;
  try {
    for (const each of named ?? [rule]) checkRuleFits(each, machines);
  } catch (error) {
    throw error instanceof InputError ? mistakeAt(located, error.code, error.message) : error;
  }
}
