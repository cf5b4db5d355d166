import type { Integers } from '../../../model/sizes';

/** The jobs with a mark of 1, and the rest, both still ranked. */
export function separate(jobs: Integers, marks: Uint8Array): [marked: Integers, rest: Integers] {
  let count = 0;
  for (let job = 0; job < marks.length; job++) count += marks[job];
  if (!(jobs instanceof Float64Array)) {
    const marked = new Array<bigint>(count);
    const rest = new Array<bigint>(jobs.length - count);
    for (let job = 0, done = 0; job < jobs.length; job++) {
      if (marks[job]) marked[done++] = jobs[job];
      else rest[job - done] = jobs[job];
    }
    return [marked, rest];
  }
  const both = new Float64Array(jobs.length);
  for (let job = 0, marked = 0, rest = count; job < jobs.length; job++)
    both[marks[job] ? marked++ : rest++] = jobs[job];
  return [both.subarray(0, count), both.subarray(count)];
}

/** One choice from all the jobs, given a choice from each part that `separate` made. */
export function rejoin(marks: Uint8Array, ofMarked: Uint8Array, ofRest: Uint8Array): Uint8Array {
  const chosen = new Uint8Array(marks.length);
  for (let job = 0, marked = 0, rest = 0; job < marks.length; job++) {
    chosen[job] = marks[job] ? ofMarked[marked++] : ofRest[rest++];
  }
  return chosen;
}
