// Which declarations each action of a cell sees. This depends on the text alone, never on what has been run.
import type { ParsedCell, Statement } from './cell';
import type { SettingName } from './request';

/** A statement, with the cell that it stands in. */
export interface Located {
  statement: Statement;
  text: ParsedCell;
  cell: number;
}

/** For each setting its latest declaration, or a later broken line that may have been one. */
export interface InForce extends Partial<Record<SettingName, Located>> {
  /** The latest `worst`, and the latest above the jobs: `jobs = witness` takes its n. */
  lastWorst?: Located;
  worstAboveJobs?: Located;
}

/** An action with what it sees. A cell that names none has one step, whose `action` is undefined. */
export interface Step {
  action: Located | undefined;
  inForce: InForce;
}

export function namesDeclaredBy(statement: Statement): SettingName[] {
  if (statement.kind === 'broken') return statement.suspects;
  return statement.kind === 'declaration' ? [statement.name] : [];
}

export function inForceAfter(inForce: InForce, located: Located): InForce {
  const next = { ...inForce };
  for (const name of namesDeclaredBy(located.statement)) next[name] = located;
  if (next.jobs === located) next.worstAboveJobs = inForce.lastWorst;
  if (located.statement.tokens[0].text === 'worst') next.lastWorst = located;
  return next;
}

export function statementsOf(cells: ParsedCell[], cell: number): Located[] {
  return cells[cell].statements.map((statement) => ({ statement, text: cells[cell], cell }));
}

/** What the last cell inherits. */
export function inherited(cells: ParsedCell[]): InForce {
  return cells
    .slice(0, -1)
    .flatMap((_, cell) => statementsOf(cells, cell))
    .reduce(inForceAfter, {});
}

/**
 * An action sees the declarations above it. Where a cell's actions stand together, they also see the settings that
 * the cell declares only below them.
 */
export function stepsOf(cells: ParsedCell[]): Step[] {
  const own = statementsOf(cells, cells.length - 1);
  const steps: Step[] = [];
  let inForce = inherited(cells);
  for (const located of own) {
    if (located.statement.kind === 'action') steps.push({ action: located, inForce });
    inForce = inForceAfter(inForce, located);
  }
  if (steps.length === 0) return [{ action: undefined, inForce }];
  const together = own.indexOf(steps.at(-1)!.action!) - own.indexOf(steps[0].action!) < steps.length;
  if (!together) return steps;
  const below = own
    .slice(own.indexOf(steps.at(-1)!.action!) + 1)
    .flatMap(({ statement }) => namesDeclaredBy(statement));
  const late: InForce = {};
  for (const name of below) if (steps[0].inForce[name]?.cell !== cells.length - 1) late[name] = inForce[name];
  if (late.jobs) late.worstAboveJobs = inForce.worstAboveJobs;
  return steps.map(({ action, inForce: above }) => ({ action, inForce: { ...above, ...late } }));
}
