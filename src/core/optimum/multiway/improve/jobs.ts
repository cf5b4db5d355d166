import { packIntegers, type Integers } from '../../../model/sizes';
import type { Assignment } from '../../../model/work';
import type { WholeProblem } from '../problem';

export function sizesOfJobs({ sizes }: WholeProblem, jobs: number[]): Integers {
  if (Array.isArray(sizes)) return packIntegers(jobs.map((job) => sizes[job]));
  return new Float64Array(jobs.map((job) => sizes[job]));
}

/** Each machine's jobs, by rank. Of more than `most`, an evenly spread sample that ends with the smallest. */
export function jobsByMachine(assignment: Assignment, machineCount: number, most = Infinity): number[][] {
  const left = new Uint32Array(machineCount);
  for (let job = 0; job < assignment.length; job++) left[assignment[job]]++;
  const strides = left.map((count) => Math.max(1, Math.ceil(count / most)));
  const jobs = Array.from(left, (): number[] => []);
  for (let job = 0; job < assignment.length; job++) {
    const machine = assignment[job];
    left[machine]--;
    if (left[machine] % strides[machine] === 0) jobs[machine].push(job);
  }
  return jobs;
}
