// The makespan or the cover as an integer programme for HiGHS, with no gap allowed.
import loadHighs from 'highs';
import type { Machines } from '../../src/core/model/machines';
import { loadsOf } from '../../src/core/model/work';
import { rational, toNumber, type Rational } from '../../src/core/numbers/rational';

/** HiGHS overruns its time limit many times over on larger programmes. */
const MOST_VARIABLES = 20_000;

/** The exact loads of a schedule that HiGHS calls optimal within the time, if it finds one. */
export async function highsLoads(
  sizes: number[],
  machines: Machines,
  objective: 'makespan' | 'cover',
  seconds: number,
): Promise<Rational[] | undefined> {
  const counts = new Map<number, number>();
  for (const size of sizes) counts.set(size, (counts.get(size) ?? 0) + 1);
  const { speeds } = machines;
  if (counts.size * speeds.length > MOST_VARIABLES) return undefined;

  // A variable counts the jobs of one size on one machine.
  const variable = (size: number, machine: number) => `x${size}_${machine}`;
  const distinct = [...counts.keys()];
  const placed = distinct.map(
    (size) => `${speeds.map((_, at) => variable(size, at)).join(' + ')} = ${counts.get(size)}`,
  );
  const loaded = speeds.map((speed, machine) => {
    const work = distinct.map((size) => `${size} ${variable(size, machine)}`).join('\n+ ');
    return `${work} - ${toNumber(speed)} level ${objective === 'makespan' ? '<=' : '>='} 0`;
  });
  const whole = distinct.flatMap((size) => speeds.map((_, machine) => variable(size, machine)));
  // With speeds of 1 the optimum is whole, and knowing that helps HiGHS much.
  if (speeds.every((speed) => speed.equals(1))) whole.push('level');
  const goal = objective === 'makespan' ? 'Minimize' : 'Maximize';
  const programme = [goal, 'level', 'Subject To', ...placed, ...loaded, 'General', ...whole, 'End'].join('\n');

  const highs = await loadHighs();
  const solution = highs.solve(programme, { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit: seconds });
  if (solution.Status !== 'Optimal') return undefined;
  const countOn = (size: number, machine: number) => Math.round(solution.Columns[variable(size, machine)].Primal);
  const work = speeds.map((_, machine) => distinct.reduce((sum, size) => sum + size * countOn(size, machine), 0));
  return loadsOf(
    work.map((amount) => rational(amount)),
    machines,
  );
}
