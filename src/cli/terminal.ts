// Standard output and error, and the two ways in which a command is told to end early.
import { InputError, type Problem } from '../core/errors';
import type { Result } from '../results/types';
import { resultText } from '../views/text/text';
import type { Invocation } from './arguments';
import { reasonOf } from './input';
import { EXIT } from './usage';

export class Terminal {
  private readonly interruption = new AbortController();
  private printed = false;
  private showsProgress = false;
  /** Whether the reader of standard output has gone, as `head` does. That is no error. */
  closed = false;

  constructor() {
    // A failed write is handled by its callback. Without a listener it would also be thrown.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  }

  /** Once this is asked for, a first Ctrl+C aborts it instead of ending the process. */
  watchInterrupt(): AbortSignal {
    process.once('SIGINT', () => this.interruption.abort());
    return this.interruption.signal;
  }

  async print(text: string): Promise<void> {
    if (this.closed) return;
    this.clearProgress();
    const error = await new Promise((resolve) => process.stdout.write(`${text}\n`, resolve));
    if (!error) return;
    this.closed = true;
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw new InputError('output-unwritable', `Cannot write to standard output: ${reasonOf(error)}.`);
  }

  /** `heading` stands above the text form of the first result. */
  async printResults(results: Result[], options: Invocation['options'], heading?: string): Promise<void> {
    for (const result of results) {
      const gap = this.printed ? '\n\n' : '';
      const title = heading && result === results[0] ? `${heading}\n\n` : '';
      const above = gap + title;
      this.printed = true;
      await this.print(('json' in options ? '' : above) + printedForm(result, options));
    }
  }

  /** One line on a terminal, which the next output replaces. A pipe or a file gets none. */
  showProgress(text: string): void {
    if (!process.stderr.isTTY) return;
    this.clearProgress();
    process.stderr.write(text);
    this.showsProgress = true;
  }

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1b[K');
    this.showsProgress = false;
  }

  warn(text: string): void {
    this.clearProgress();
    process.stderr.write(`ordinal: ${text}\n`);
  }
}

function printedForm(result: Result, options: Invocation['options']): string {
  try {
    return 'json' in options ? JSON.stringify(result) : resultText(result, { whole: 'whole' in options });
  } catch (error) {
    if (!(error instanceof RangeError && 'whole' in options)) throw error;
    throw new InputError('output-too-large', 'The whole result is too long to print: the limit is about 500 MB.');
  }
}

export function exitStatusOf(problem: Problem | undefined): number {
  if (!problem) return EXIT.success;
  return problem.code === 'internal' || problem.code === 'worker-crashed' ? EXIT.fault : EXIT.badInput;
}
