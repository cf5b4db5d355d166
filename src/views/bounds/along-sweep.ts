// A sweep stores no bound. The literature's is worked out here, wherever the result tells which machines a point has.
import { tightBound } from '../../core/bounds/tight';
import { LIMITS } from '../../core/limits';
import { machinesEndingIn, twoMachines, type Machines } from '../../core/model/machines';
import { formatRational, ONE, parseRational, toNumber, type Rational } from '../../core/numbers/rational';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import { objectiveOf } from '../../results/objective';
import { toQuantity, type Quantity } from '../../results/quantity';
import type { SweepResult } from '../../results/types';

/** Whether the points are the paper's s. Elsewhere s is just a name in the speeds, and c(s) does not apply. */
export function sweepsPapersSpeed(result: SweepResult): boolean {
  return result.over === 's' && onPaperMachines(result);
}

/** In a sweep over m, the last machine has speed s. */
export function sweepsIdenticalMachines(result: SweepResult): boolean {
  const { over, settings } = result;
  return over === 'm' && !machinesVary(result) && settings.some(({ name, text }) => name === 's' && text === '1');
}

/** Whether the machines follow the swept variable. */
export function machinesVary({ varying = [] }: SweepResult): boolean {
  return ['s', 'm', 'speeds'].some((name) => varying.includes(name));
}

export function boundAtPoint(result: SweepResult, point: string): Quantity | null {
  if (result.varying?.includes('p') && result.objective === 'norm') return null;
  const at = parseRational(point);
  const machines = at && machinesAt(result, at);
  const p = at && result.over === 'p' ? { exact: formatRational(at), approx: null } : result.p;
  const objective = objectiveOf({ objective: result.objective, p });
  const bound = machines && objective && tightBound(objective, machines);
  return bound ? toQuantity(bound.value) : null;
}

/** Undefined where the saved result does not tell exactly. */
function machinesAt(result: SweepResult, at: Rational): Machines | undefined {
  if (sweepsPapersSpeed(result)) return twoMachines(at);
  if (sweepsIdenticalMachines(result)) {
    return at.d === 1n && at.gte(2) && at.lte(LIMITS.machines) ? machinesEndingIn(toNumber(at), ONE) : undefined;
  }
  if (result.over === 's' || result.over === 'm' || machinesVary(result)) return undefined;
  const speeds = result.speeds.flatMap(({ exact }) => parseRational(exact ?? '') ?? []);
  return speeds.length === machineCountOf(result) ? { speeds } : undefined;
}
