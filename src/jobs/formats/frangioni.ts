// The layout of Frangioni, Necciari and Scutellà's instances of P||Cmax.
import { checkPromise, headerCount } from '../header';
import { stateMachines } from '../machines';
import type { Format } from '../reading';
import { sliceSpans } from '../spans';
import { takeWords } from '../words';

export const frangioni: Format = {
  name: 'frangioni',
  title: "Frangioni's format",
  doc: 'The number of machines, the number of jobs, then the sizes.',
  read(reading) {
    const words = takeWords(reading);
    const machines = headerCount(reading, words, 0, 'number of machines');
    const count = words.count - 2;
    checkPromise(reading, words, 1, count);
    reading.sizes = sliceSpans(words, 2);
    reading.notes.push(`The first two numbers, ${machines} and ${count}, count the machines and the jobs.`);
    stateMachines(reading, machines);
  },
};
