// How every view names a result's machines.
import { parseRational } from '../../core/numbers/rational';
import type { Common } from '../../results/common';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import { isClosed, toQuantity, type Quantity } from '../../results/quantity';
import { countOf, formatCount, formatQuantity, formatRounded } from './numbers';
import { equation } from './phrases';

export type SavedMachines = Pick<Common, 'speeds' | 'machineCount' | 'speedRange'>;

const LONGEST_SPEED = 7;
const LONGEST_LIST = 36;
/** Fewer equal speeds than this are clearer written out. */
const SHORTEST_RUN = 4;

/** `s = 13/10`, `4 identical machines`, `speeds 1, 2, 3`, `30 machines, speeds 1 × 29, 2`, `99 machines, speeds 1 to 5`. */
export function machinesTitle(machines: SavedMachines): string {
  if (onPaperMachines(machines)) return equation('s', formatQuantity(machines.speeds[1]));
  const count = machineCountOf(machines);
  const { low, high } = machines.speedRange!;
  if (isClosed({ low, high })) return `${formatCount(count)} identical machines`;

  const list = speedList(machines.speeds, shortSpeed, '×');
  const isWhole = machines.speeds.length === count && list.length <= LONGEST_LIST;
  if (isWhole && count < SHORTEST_RUN) return `speeds ${list}`;
  const speeds = isWhole ? list : `${shortSpeed(low)} to ${shortSpeed(high)}`;
  return `${countOf(count, 'machine')}, speeds ${speeds}`;
}

/** The paper's s for any two machines: the faster speed over the slower. */
export function speedRatioOf(machines: SavedMachines): Quantity {
  if (onPaperMachines(machines)) return machines.speeds[1];
  const { low, high } = machines.speedRange!;
  const slow = parseRational(low.exact ?? '');
  const fast = parseRational(high.exact ?? '');
  return toQuantity(slow?.gt(0) && fast ? fast.div(slow) : (high.approx ?? Infinity) / (low.approx ?? 0));
}

/** `1, 1, 2`, or `1 × 29, 2`, where `times` is the sign of repetition. */
export function speedList(speeds: Quantity[], format: (speed: Quantity) => string, times: string): string {
  const runs: Quantity[][] = [];
  for (const speed of speeds) {
    const run = runs.at(-1);
    if (run && isClosed({ low: run[0], high: speed })) run.push(speed);
    else runs.push([speed]);
  }
  const write = (run: Quantity[]): string[] =>
    run.length < SHORTEST_RUN ? run.map((speed) => format(speed)) : [`${format(run[0])} ${times} ${run.length}`];
  return runs.flatMap(write).join(', ');
}

/** For a label: `13/10`, `≈ 1.414`. */
export function shortSpeed(speed: Quantity): string {
  const text = formatQuantity(speed);
  return text.length <= LONGEST_SPEED ? text : formatRounded(speed, 4);
}

/** Which end of the sorted loads decides the value. */
export function decidingWords({ objective }: Pick<Common, 'objective'>): string {
  return objective === 'cover' ? 'least loaded' : 'most loaded';
}
