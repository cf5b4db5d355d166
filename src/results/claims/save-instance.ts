import type { LimitInstance } from '../../core/adversary/certificates';
import { formatGroups } from '../job-groups';

/** An instance and its offline schedule, as the rows, attacks and limits of a proof have them. */
export function savedInstance(
  groups: LimitInstance['groups'],
  machineCount: number,
): { jobs: string; offline: string[] } {
  const jobs = groups.map(({ size, offline }) => {
    return { size, count: offline.reduce<bigint>((sum, count) => sum + BigInt(count), 0n) };
  });
  const jobsOn = (machine: number): string =>
    formatGroups(groups.map(({ size, offline }) => ({ size, count: offline[machine] })));
  return { jobs: formatGroups(jobs), offline: Array.from({ length: machineCount }, (_, machine) => jobsOn(machine)) };
}
