// A job that ran in parts counts once: by its own line if it has one, and else as the sum of its parts.
import { packIntegers, type Sizes } from '../core/model/sizes';
import { amount } from './notes';
import { dropJobs, type FileReading } from './reading';

export function joinParts(reading: FileReading, sizes: Sizes): Sizes {
  const { names, parts } = reading;
  if (parts.size === 0) return sizes;
  const split = new Set([...parts].map((part) => names[part]));
  const whole = new Set(names.filter((name, job) => split.has(name) && !parts.has(job)));
  const scaled = Array.from<number | bigint, bigint>(sizes.scaled, BigInt);
  const firstParts = new Map<string, number>();
  const dropped = new Map<number, string>();
  for (const part of parts) {
    const first = firstParts.get(names[part]);
    if (whole.has(names[part])) dropped.set(part, 'a part of a job that has its own line');
    else if (first === undefined) firstParts.set(names[part], part);
    else {
      scaled[first] += scaled[part];
      dropped.set(part, 'added to the first part of its job');
    }
  }
  if (firstParts.size > 0) reading.notes.push(`For ${amount(firstParts.size, 'job')} in parts, the size is their sum.`);
  return dropJobs(reading, { ...sizes, scaled: packIntegers(scaled) }, dropped);
}
