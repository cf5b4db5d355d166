// A file may hold several instances. The option `instance` says which is read.
import { excerpt } from '../core/errors';
import { amount } from './notes';
import { mistake, type FileReading } from './reading';

const MOST_CANDIDATES = 1000;
const START = { start: 0, end: 0 };

/** The index of the instance to read. `names` has one for each instance, and '' for one without. */
export function chooseInstance(reading: FileReading, names: string[]): number {
  reading.hasInstances = true;
  const wanted = reading.options.instance;
  const count = names.length;
  const isNumber = /^[1-9]\d*$/.test(wanted ?? '') && Number(wanted) <= count;
  const named = wanted ? names.indexOf(wanted) : -1;
  const index = isNumber ? Number(wanted) - 1 : named;
  if (count === 1 && (wanted === undefined || index === 0)) return 0;
  if (index >= 0) {
    reading.notes.push(`It is instance ${index + 1} of ${count}${names[index] && `, "${excerpt(names[index])}"`}.`);
    return index;
  }
  const missing = wanted === undefined ? '' : `There is no instance "${excerpt(wanted)}". `;
  const byName = names[0] && `, or to a name such as "${excerpt(names[0])}"`;
  const range = count === 1 ? '1' : `a number from 1 to ${count}`;
  const message = `${missing}The file holds ${amount(count, 'instance')}. Set instance to ${range}${byName}.`;
  const candidates = names.slice(0, MOST_CANDIDATES).map((_, at) => `${at + 1}`);
  const code = wanted === undefined ? 'several-instances' : 'unknown-instance';
  throw mistake(reading, START, code, message, { option: 'instance', candidates });
}
