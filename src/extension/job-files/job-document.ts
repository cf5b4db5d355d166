import type * as vscode from 'vscode';
import { toProblem, type Problem } from '../../core/errors';
import { jobAt, scanJobs } from '../../jobs/read';
import { spanAt } from '../../jobs/spans';
import type { JobScan, Span } from '../../jobs/types';
import type { Outcome, Submission } from '../../kernel/submission';
import type { Services } from '../services';
import { defaultsFor, type Defaults } from './defaults';
import { Runs } from './runs';
import { callOf, formulaOf, headSettings, LONGEST_SCAN, type FileCall } from './scan';
import { machinesToOffer } from './stated-machines';

/** Seconds for each objective's optimum. Past them, a preview shows a range. */
export const PREVIEW_BUDGET = 'budget = 0.04';
export const NO_ROWS = { from: 1, count: 0 };
/** Up to this many jobs, one run gives every job's row. In a longer file, each job is asked for when it is hovered. */
const MOST_ROWS = 20_000;

/** One version of an open job file, and all that is known of it. */
export class JobDocument implements vscode.Disposable {
  readonly version: number;
  readonly call: FileCall;
  /** Undefined for a text that is too long to read outside the worker. */
  readonly scan: JobScan | undefined;
  readonly settings: JobScan['settings'];
  readonly runs: Runs;

  constructor(
    readonly document: vscode.TextDocument,
    services: Services,
  ) {
    const text = document.getText();
    this.version = document.version;
    this.call = callOf(document);
    this.scan = text.length <= LONGEST_SCAN ? scanJobs(text, this.call.path, this.call.options) : undefined;
    this.settings = this.scan?.settings ?? headSettings(text, this.call);
    this.runs = new Runs(services, async () => new TextEncoder().encode(text));
  }

  /** The job that is written at an offset, by its position from 1, where the text has been read here. */
  jobAt(offset: number): (Span & { position: number }) | undefined {
    const file = this.scan?.file;
    const job = file && jobAt(file, offset);
    return file && job !== undefined ? { ...spanAt(file.places, job), position: job + 1 } : undefined;
  }

  /** The evaluation. With `offset`, its rows include the job that is written there. */
  async evaluate(token?: vscode.CancellationToken, offset?: number): Promise<Outcome | undefined> {
    const refusal = (problem: Problem): Outcome => ({ results: [], stopped: false, problem });
    if (this.scan && !this.scan.file) return refusal(this.scan.problems[0]);
    let defaults: Defaults;
    try {
      defaults = defaultsFor(this.document.uri, this.settings);
    } catch (error) {
      return refusal(toProblem(error));
    }
    const outcome = await this.evaluateUnder(defaults, token, offset);
    // The setting `file` is for the files that state their machines. The others keep two.
    const statesNone = outcome?.problem?.code === 'no-stated-machines';
    return statesNone ? this.evaluateUnder({ ...defaults, m: undefined }, token, offset) : outcome;
  }

  /** The machines of its previews, as lines of a cell that names no file. */
  machineDeclarations(): string {
    const { s, m, speeds } = this.settings;
    const own = { s: s?.formula, m: m?.formula, speeds: speeds?.formula };
    let defaults: Defaults = {};
    try {
      defaults = defaultsFor(this.document.uri, this.settings);
    } catch {
      // The preview itself reports a bad setting.
    }
    const count = defaults.m === 'file' ? machinesToOffer(this.scan?.file?.statedMachines) : defaults.m;
    return declarations({ s: own.s ?? defaults.s, m: own.m ?? count, speeds: own.speeds });
  }

  async problems(): Promise<Problem[] | undefined> {
    if (this.scan) return this.scan.problems;
    const outcome = await this.evaluate();
    return outcome && (outcome.problem?.place?.file ? [outcome.problem] : []);
  }

  private rowsFor(offset: number | undefined): Submission['rows'] {
    const count = this.scan?.file?.sizes.scaled.length;
    if (count !== undefined && count <= MOST_ROWS) return { from: 1, count };
    return offset === undefined ? NO_ROWS : { offset: this.jobAt(offset)?.start ?? offset };
  }

  private evaluateUnder(
    defaults: Defaults,
    token?: vscode.CancellationToken,
    offset?: number,
  ): Promise<Outcome | undefined> {
    // A file's own settings win over those of an earlier cell.
    const sources = [declarations(defaults), `jobs = ${formulaOf(this.call)}\n${PREVIEW_BUDGET}`];
    return this.runs.get({ sources, rows: this.rowsFor(offset) }, token);
  }

  dispose(): void {
    this.runs.dispose();
  }
}

function declarations(formulas: Record<string, string | number | undefined>): string {
  const given = Object.entries(formulas).filter(([, formula]) => formula !== undefined);
  return given.map(([name, formula]) => `${name} = ${formula}`).join('\n');
}
