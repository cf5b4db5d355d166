// All that is wrong with the last cell, where a run would report only the first.
import { excerpt } from '../../core/errors';
import type { ParsedCell } from '../cell';
import { cautionsFor, jobCautions, nameCautions, type Caution } from '../cautions';
import { yieldsToFile } from '../job-file';
import { inForceFor, statementsOf, type Located, type Step } from '../in-force';
import { fileInForce, programOf, requestOf, type Program } from '../program';
import { checkAlone, readerOf } from '../reader';
import { SETTING_NAMES } from '../settings';
import type { Fix, TextSpan } from '../syntax/mistake';
import { PlacedMistake } from '../syntax/places';
import { meterFor, type Meter } from '../meaning/meter';

export interface Finding {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  span: TextSpan;
  fixes: Fix[];
  /** Where the mistake is, if that is in a cell above. */
  cause?: { cell: number; span: TextSpan };
}

const MOST_FINDINGS = 100;

export function diagnose(cells: ParsedCell[]): Finding[] {
  const program = programOf(cells);
  const cell = cells.length - 1;
  const own = statementsOf(cells, cell);
  if (own.length === 0) return [];
  const meter = meterFor(cells);
  const findings = new Map<string, Finding>();

  /** `severity` is for a mistake in a cell above, which is then shown at `anchor`. */
  const attempt = (anchor: Located, severity: Finding['severity'], work: () => unknown): void => {
    if (findings.size >= MOST_FINDINGS) return;
    try {
      work();
    } catch (error) {
      if (!(error instanceof PlacedMistake)) throw error;
      const { code, message, span, fixes } = error.mistake;
      const key = `${error.cell} ${span.start} ${code}`;
      if (findings.has(key)) return;
      const above = {
        severity,
        code,
        message: `In a cell above: ${message}`,
        span: anchor.statement.tokens[0],
        fixes: [],
        cause: { cell: error.cell, span },
      };
      findings.set(key, error.cell === cell ? { severity: 'error', code, message, span, fixes } : above);
    }
  };

  const { steps, swept } = program;
  for (const located of own) {
    attempt(located, 'error', () => checkAlone(readerOf(inForceFor(steps, located), {}, meter), located, swept));
  }
  for (const step of steps) {
    const anchor = step.action ?? own.at(-1)!;
    const reader = readerOf(step.inForce, {}, meter);
    // That cell shows the error itself, so here it is only a warning.
    for (const name of SETTING_NAMES.filter((name) => step.inForce[name]?.cell !== cell)) {
      attempt(anchor, 'warning', () => checkAlone(reader, step.inForce[name], swept));
    }
    attempt(anchor, 'error', () => checkStep(program, step, meter));
  }
  attempt(own[0], 'error', () => fileInForce(program));
  return [...findings.values(), ...replaced(own), ...cautions(program, own)].slice(0, MOST_FINDINGS);
}

/** Those that stand in this cell. A variable is unused only beside an action: else it may be meant for cells below. */
function cautions({ cells, steps, actions }: Program, own: Located[]): Finding[] {
  const ofActions = steps.flatMap((step) => {
    const asked = step.action && actions.get(step);
    return asked ? cautionsFor(cells, step, asked.value) : [];
  });
  const ofNames = steps.flatMap(({ inForce }) => nameCautions(inForce));
  const byPlace = new Map<number, Caution>();
  for (const caution of [...own.flatMap(jobCautions), ...ofActions, ...ofNames]) {
    if (caution.located.cell === cells.length - 1) byPlace.set(caution.span.start, caution);
  }
  return [...byPlace.values()].map(({ code, message, span, fixes }) => ({
    severity: 'warning',
    code,
    message,
    span: { start: span.start, end: span.end },
    fixes,
  }));
}

function checkStep(program: Program, step: Step, meter: Meter): void {
  try {
    requestOf(program, step, readerOf(step.inForce, {}, meter));
  } catch (error) {
    // The job file is not read here, and it may declare the p that seems to be missing.
    const wantsP = error instanceof PlacedMistake && ['norm-needs-p', 'p-not-finite'].includes(error.code);
    if (!wantsP || !yieldsToFile(step.inForce, 'p')) throw error;
  }
}

/** Declarations that nothing sees, because the name is declared again before any action. */
function replaced(own: Located[]): Finding[] {
  const findings: Finding[] = [];
  const unseen = new Map<string, TextSpan>();
  for (const { statement } of own) {
    if (statement.kind === 'action' || statement.kind === 'broken') {
      unseen.clear();
      continue;
    }
    const span = unseen.get(statement.name);
    const message = `This has no effect: ${excerpt(statement.name)} is declared again below.`;
    if (span) findings.push({ severity: 'warning', code: 'replaced', message, span, fixes: [] });
    unseen.set(statement.name, statement.tokens[0]);
  }
  return findings;
}
