// Which declarations each action of a cell sees. This depends on the text alone, never on what has been run.
import type { ParsedCell, Statement } from './cell';
import type { SettingName } from './request';
import { isSetting } from './settings';
import { sweptNameIn } from './sweep-action';

/** A statement, with the cell that it stands in. */
export interface Located {
  statement: Statement;
  text: ParsedCell;
  cell: number;
}

/** For each setting and variable its latest declaration, or a later broken line that may have been one. */
export interface InForce extends Partial<Record<SettingName, Located>> {
  variables?: ReadonlyMap<string, Located>;
  /** The latest `worst`, and the latest above the jobs: `jobs = witness` takes its n. */
  lastWorst?: Located;
  worstAboveJobs?: Located;
  /** The cell that asks. */
  cell?: number;
  /** What the action that asks sweeps over, which needs no declaration. */
  swept?: string;
}

/** An action with what it sees. A cell that names none has one step, whose `action` is undefined. */
export interface Step {
  action: Located | undefined;
  inForce: InForce;
}

export function declarationOf(inForce: InForce, name: string): Located | undefined {
  return isSetting(name) ? inForce[name] : inForce.variables?.get(name);
}

export function isAfter(a: Located, b: Located): boolean {
  return a.cell === b.cell ? a.statement.start > b.statement.start : a.cell > b.cell;
}

function namesDeclaredBy(statement: Statement, above: InForce): string[] {
  if (statement.kind === 'action') return [];
  if (statement.kind !== 'broken') return [statement.name];
  const isInForce = (name: string): boolean =>
    (name === 'm' || name === 'speeds' ? (above.m ?? above.speeds) : declarationOf(above, name)) !== undefined;
  return [...statement.suspects, ...statement.doubts.filter(isInForce)];
}

export function withDeclarations(inForce: InForce, declarations: [name: string, located: Located][]): InForce {
  const next = { ...inForce };
  const variables = declarations.filter(([name]) => !isSetting(name));
  for (const [name, located] of declarations) if (isSetting(name)) next[name] = located;
  if (variables.length > 0) next.variables = new Map([...(inForce.variables ?? []), ...variables]);
  return next;
}

export function inForceAfter(inForce: InForce, located: Located): InForce {
  const names = namesDeclaredBy(located.statement, inForce);
  const next = withDeclarations(
    inForce,
    names.map((name) => [name, located]),
  );
  if (next.jobs === located) next.worstAboveJobs = inForce.lastWorst;
  if (located.statement.tokens[0].text === 'worst') next.lastWorst = located;
  return next;
}

export function statementsOf(cells: ParsedCell[], cell: number): Located[] {
  return cells[cell].statements.map((statement) => ({ statement, text: cells[cell], cell }));
}

/** What the last cell inherits. */
export function inherited(cells: ParsedCell[]): InForce {
  const above = cells.slice(0, -1).flatMap((_, cell) => statementsOf(cells, cell));
  return above.reduce(inForceAfter, { cell: cells.length - 1 });
}

/**
 * An action sees the declarations above it. Where a cell's actions stand together, they also see what the cell
 * declares only below them.
 */
export function stepsOf(cells: ParsedCell[]): Step[] {
  const cell = cells.length - 1;
  const own = statementsOf(cells, cell);
  const steps: Step[] = [];
  let inForce = inherited(cells);
  for (const located of own) {
    const { statement } = located;
    if (statement.kind === 'action') {
      steps.push({ action: located, inForce: { ...inForce, swept: sweptNameIn(statement.value) } });
    }
    inForce = inForceAfter(inForce, located);
  }
  if (steps.length === 0) return [{ action: undefined, inForce }];

  const firstAction = own.indexOf(steps[0].action!);
  const lastAction = own.indexOf(steps.at(-1)!.action!);
  const standTogether = lastAction - firstAction < steps.length;
  if (!standTogether) return steps;
  const late = own
    .slice(lastAction + 1)
    .flatMap(({ statement }) => namesDeclaredBy(statement, inForce))
    .filter((name) => declarationOf(steps[0].inForce, name)?.cell !== cell)
    .map((name): [string, Located] => [name, declarationOf(inForce, name)!]);
  const hasLateJobs = late.some(([name]) => name === 'jobs');
  return steps.map((step) => {
    const seen = withDeclarations(step.inForce, late);
    return { ...step, inForce: hasLateJobs ? { ...seen, worstAboveJobs: inForce.worstAboveJobs } : seen };
  });
}

/** What one of the last cell's statements is read against: that of the first action that sees it. */
export function inForceFor(steps: Step[], located: Located): InForce {
  const { statement } = located;
  const { inForce } = steps.find(({ action }) => action && action.statement.start >= statement.start) ?? steps.at(-1)!;
  return 'name' in statement ? withDeclarations(inForce, [[statement.name, located]]) : inForce;
}
