// The counts that a file's titles and comments state.
import { stateMachines } from '../machines';
import { amount } from '../notes';
import type { FileReading } from '../reading';

const LONGEST_HEAD = 2000;

/** `end` is the offset of the first job, and `jobs` the number of jobs that were read. */
export function readTitledCounts(reading: FileReading, end: number, jobs: number): void {
  const head = reading.text.slice(0, Math.min(end, LONGEST_HEAD));
  const stated = findCount(head, 'n', 'jobs|tasks');
  if (stated && stated.count !== jobs) {
    const { line } = reading.locate(stated.offset);
    const cause = stated.count > jobs ? ' The file may be cut short.' : '';
    reading.notes.push(`Line ${line} speaks of ${amount(stated.count, 'job')}, not ${jobs}.${cause}`);
  }

  // JSON gives its machines as a property.
  if (reading.statedMachines !== undefined || head.trimStart().startsWith('{')) return;
  const machines = findCount(head, 'm', 'machines');
  if (machines) stateMachines(reading, machines.count);
}

/** Finds `n = 50`, `"jobs": 50`, `Number of jobs,50` or `50 jobs`. */
function findCount(head: string, letter: string, nouns: string): { count: number; offset: number } | undefined {
  const afterLabel = String.raw`(?:\b${letter}"?\s*[=:]|(?:\b|_)(?:${nouns})"?\s*[=:,;])[ \t]*(\d+)(?![.,]?\d)`;
  const beforeNoun = String.raw`(?<![\w.,]|\d )(\d+) (?:${nouns})\b`;
  const match = new RegExp(`${afterLabel}|${beforeNoun}`, 'i').exec(head);
  return match ? { count: Number(match[1] ?? match[2]), offset: match.index } : undefined;
}
