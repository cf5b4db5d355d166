import { checkPromise, countAt } from '../header';
import { stateMachines } from '../machines';
import type { Format } from '../reading';
import { sliceSpans } from '../spans';
import type { Words } from '../types';
import { takeWords, widthOf } from '../words';

export const counted: Format = {
  name: 'counted',
  title: 'a count and then sizes',
  doc: 'The number of jobs, perhaps the number of machines, then the sizes.',
  read(reading) {
    const words = takeWords(reading);
    const header = hasMachines(reading.text, words) ? 2 : 1;
    checkPromise(reading, words, 0, words.count - header);
    reading.sizes = sliceSpans(words, header);
    const [jobs, machines] = [0, 1].map((word) => countAt(reading.text, words, word));
    if (header === 1) return void reading.notes.push(`The first number, ${jobs}, is the count and not a job.`);
    reading.notes.push(`The first two numbers, ${jobs} and ${machines}, count the jobs and the machines.`);
    stateMachines(reading, machines);
  },
};

/** Whether the file starts `n m`, apart from its n sizes, with fewer machines than jobs. */
export function hasMachines(text: string, words: Words): boolean {
  const [jobs, machines] = [countAt(text, words, 0), countAt(text, words, 1)];
  const apart = widthOf(words, 0) === 2 || widthOf(words, 0) + widthOf(words, 1) === 2;
  return apart && jobs === words.count - 2 && machines > 0 && machines < jobs;
}
