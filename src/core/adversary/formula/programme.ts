// A small linear programme whose limits are linear in s. It is solved exactly at one s, by the criss-cross method,
// which needs no feasible start. The optimal basis then gives every variable as a linear function of s.
import type { Rational } from '../../numbers/rational';
import { coefficient, scaledValueAt, type Polynomial } from './polynomial';

/** Maximise gains · x, for x ≥ 0 with rows · x ≤ limits. */
export interface LinearProgramme {
  gains: bigint[];
  rows: bigint[][];
  limits: Polynomial[];
}

/** All of it is to be divided by `divisor`. It is optimal wherever no amount and no slack is negative. */
export interface LinearSolution {
  amounts: Polynomial[];
  slacks: Polynomial[];
  gain: Polynomial;
  divisor: bigint;
}

/** Undefined where there is no optimum. */
export function solveProgramme({ gains, rows, limits }: LinearProgramme, s: Rational): LinearSolution | undefined {
  const variableCount = gains.length + rows.length;
  const slackColumns = (row: number): bigint[] => rows.map((_, other) => (other === row ? 1n : 0n));
  // A line has an entry for each amount, one for each slack, and then the constant and the slope of its value.
  const lines = rows.map((row, at) => [
    ...row,
    ...slackColumns(at),
    ...[0, 1].map((power) => coefficient(limits[at], power)),
  ]);
  const objective = [...gains.map((gain) => -gain), ...slackColumns(-1), 0n, 0n];
  const basic = rows.map((_, row) => gains.length + row);
  const variables = Array.from({ length: variableCount }, (_, variable) => variable);
  let divisor = 1n;

  const valueOfVariable = (variable: number): Polynomial =>
    lines[basic.indexOf(variable)]?.slice(variableCount) ?? [0n];
  const isWrong = (variable: number): boolean =>
    objective[variable] < 0n || scaledValueAt(valueOfVariable(variable), s) < 0n;

  // The true tableau is the lines over `divisor`, which stays above 0. Taking the least index each time prevents cycles.
  for (let wrong = variables.find(isWrong); wrong !== undefined; wrong = variables.find(isWrong)) {
    const leaves = basic.includes(wrong);
    const entering = leaves ? variables.find((other) => lines[basic.indexOf(wrong)][other] < 0n) : wrong;
    const leaving = leaves ? wrong : variables.find((other) => lines[basic.indexOf(other)]?.[wrong] > 0n);
    if (entering === undefined || leaving === undefined) return undefined;
    const row = basic.indexOf(leaving);
    divisor = pivot([...lines, objective], row, entering, divisor);
    basic[row] = entering;
  }
  const values = variables.map(valueOfVariable);
  const gain = objective.slice(variableCount);
  return { amounts: values.slice(0, gains.length), slacks: values.slice(gains.length), gain, divisor };
}

/** Pivots in whole numbers, in place: every division is exact. Gives the new divisor. */
function pivot(lines: bigint[][], row: number, column: number, divisor: bigint): bigint {
  const pivotLine = lines[row];
  if (pivotLine[column] < 0n) pivotLine.forEach((entry, at) => (pivotLine[at] = -entry));
  const pivotEntry = pivotLine[column];
  for (const line of lines) {
    if (line === pivotLine) continue;
    const multiple = line[column];
    for (let at = 0; at < line.length; at++) line[at] = (line[at] * pivotEntry - pivotLine[at] * multiple) / divisor;
  }
  return pivotEntry;
}
