// A sweep's result before any point is computed. The runner shares the points among its workers.
import { excerpt, InputError } from '../../../core/errors';
import { paperSpeed } from '../../../core/model/machines';
import { formatRational } from '../../../core/numbers/rational';
import { seesSizes } from '../../../core/rules/rule';
import { sweepAt } from '../../../language/program';
import type { SettingName } from '../../../language/request';
import { isSetting } from '../../../language/settings';
import type { SettingInForce } from '../../../results/common';
import { withRoundedNumbers } from '../../../results/rounded';
import type { SweepResult } from '../../../results/types';
import { commonOf, pastThePaper } from '../../common';
import { isNumerical } from '../../judge';
import { numbersOf } from '../../rounded-inputs';
import { notOrdinal } from '../../rules';
import {
  bearingSettings,
  countVaries,
  objectiveAt,
  seriesLabels,
  sweptRuleLabel,
  sweptRules,
  type SweepTask,
} from './series';

export function sweepFrame(task: SweepTask): SweepResult {
  const { over, of, n, points, varying, roundedPoints } = task.action;
  const sighted = of === 'worst' && sweptRules(task).find(seesSizes);
  if (sighted) throw notOrdinal(sighted, 'worst');
  const searched = of === 'worst' || of === 'best';
  const shown = bearingSettings(task).filter((name) => name !== over);
  const common = commonOf(task, shown, of === 'evaluate' ? jobNotes(task) : []);
  delete common.knownBounds;
  const frame: SweepResult = {
    kind: 'sweep',
    ...common,
    ...(!staysOnPaperMachines(task) && pastThePaper(task.settings.machines)),
    ...(over === 's' || over === 'p' ? varyingQuestion(task, common.settings) : varyingSettings(task, common.settings)),
    bound: null,
    boundSource: null,
    status: 'running',
    over,
    of,
    n: varying?.n ? null : (n ?? null),
    numerical: searched && (exponentVaries(task) || points.some((point) => isNumerical(objectiveAt(task, point)))),
    points: points.map(formatRational),
    series: seriesLabels(task).map((line) => ({ ...line, values: points.map(() => null) })),
    pointCount: points.length,
    pointsDone: 0,
  };
  return withRoundedNumbers(frame, numbersOf(roundedPoints));
}

/** Over s or p: the other settings that decide the bound, if they follow it, as in `s = p`. Speeds may follow s unsaid. */
function varyingQuestion({ action, settings }: SweepTask, entries: SettingInForce[]): Pick<SweepResult, 'varying'> {
  const deciding: SettingName[] = action.over === 's' ? ['m', 'p'] : ['m', 's', 'speeds'];
  const inForce = deciding.filter((name) => entries.some((entry) => entry.name === name));
  const varying = inForce.filter((name) => settings.reach[name].has(action.over));
  return varying.length > 0 ? { varying } : {};
}

/** Over m or a variable: a setting that follows it has a formula, and no one value. */
function varyingSettings(task: SweepTask, entries: SettingInForce[]): Pick<SweepResult, 'settings' | 'varying'> {
  const { action, settings } = task;
  const { over } = action;
  const follows = (name: string): boolean =>
    isSetting(name)
      ? settings.reach[name].has(over)
      : settings.variables.some((one) => one.name === name && one.reach.has(over));
  const isReplaced = (name: string): boolean => name === over || (over === 'm' && name === 'speeds' && !follows(name));
  const isAuto = (name: string): boolean => name === 'rule' && settings.rule.name === 'auto' && countVaries(task);
  const kept = entries
    .filter(({ name }) => !isReplaced(name))
    .map((entry) => (isAuto(entry.name) ? { ...entry, text: 'auto', value: null } : entry));
  const limit: SettingInForce[] = action.varying?.n
    ? [{ name: 'n', text: action.varying.n, value: null, origin: 'cell' }]
    : [];
  const varying = [...kept.filter(({ name }) => isSetting(name) && follows(name)), ...limit].map(({ name }) => name);
  return {
    settings: [...kept.map((entry) => (follows(entry.name) ? { ...entry, value: null } : entry)), ...limit],
    ...(varying.length > 0 && { varying }),
  };
}

function exponentVaries({ action: { over }, objective, settings }: SweepTask): boolean {
  return objective.name === 'norm' && over !== 's' && settings.reach.p.has(over);
}

/** Whether the machines are 1 and s at every point, as format version 1 takes for granted. */
function staysOnPaperMachines(task: SweepTask): boolean {
  const { action, settings } = task;
  if ((action.over !== 's' && action.over !== 'p') || !paperSpeed(settings.machines)) return false;
  if (settings.machinesOrigin?.name !== 'speeds') return !countVaries(task);
  return action.points.every((point) => {
    try {
      const { machines, s } = sweepAt(task.session.program, task.session.outside, task.index, point).settings;
      return paperSpeed(machines)?.equals(action.over === 's' ? s : settings.machines.speeds[1]);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** With several rules, a witness is still that of the rule in force alone. */
function jobNotes(task: SweepTask): string[] {
  const { session, settings } = task;
  if (settings.jobs?.kind !== 'witness') return session.file?.content.notes ?? [];
  const rule =
    settings.rule.name === 'auto' ? sweptRuleLabel(task, settings.rule) : excerpt(settings.origins.rule.text, 60);
  return [`At each point, the jobs are the worst instance found for ${rule}.`];
}
