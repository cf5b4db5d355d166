// The adversary's speed: alone, beside HiGHS on the same question, and on the 61 speeds 1, 1.05, …, 4.
import loadHighs from 'highs';
import assert from 'node:assert/strict';
import { bestRuleOnPair } from '../../src/core/adversary/two/best';
import { worstCaseOnPair } from '../../src/core/adversary/two/worst';
import { budgetOf, UNLIMITED } from '../../src/core/budget';
import { rational, toNumber } from '../../src/core/numbers/rational';
import { approximate, compareReals } from '../../src/core/numbers/real';
import { layOut } from '../../src/core/model/pattern';
import { parsePattern } from '../../src/core/model/pattern-text';
import { procedure, provenProcedure } from '../../src/core/rules/procedure';
import { worstLoadProgramme } from './adversary-milp';
import { formatTime, printRows, timed, timeRow, type Row } from './measure';

const EXACT = [{ name: 'cover' }, { name: 'makespan' }] as const;
const S = rational(13, 10);
const qom = (s) => procedure(provenProcedure(s));
const worst = (pattern, objective, s, n) => worstCaseOnPair(pattern, { objective, s, n, budget: UNLIMITED });
const grid = (count, bottom) => Array.from({ length: count }, (_, step) => rational(bottom + step, bottom));

/** The mean time of one call, for work too quick to time alone. */
async function each(work, calls = 1000) {
  const { ms, answer } = await timed(() => Array.from({ length: calls }, work));
  return { ms: ms / calls, answer: answer[0] };
}

async function worstRows(objective): Promise<Row[]> {
  const rising = parsePattern('1(2)');
  const cases = [
    ['`worst(n = 2000)`, qom', () => worst(qom(S), objective, S, 2000)],
    ['`worst(n = 2000)`, `1(2)`', () => worst(rising, objective, S, 2000)],
    ['`worst(n = 5e6)`, `1(2)`', () => worst(rising, objective, S, 5_000_000)],
    ['`worst(n = 50)` at 500 speeds, qom', () => grid(500, 250).map((s) => worst(qom(s), objective, s, 50))],
  ] as const;
  const rows = [];
  for (const [name, work] of cases) rows.push(timeRow(`${name}, ${objective.name}`, (await timed(work)).ms, 1000));
  return rows;
}

async function milpRow(highs, objective): Promise<Row> {
  const programmes = [0, 1].map((machine) =>
    worstLoadProgramme(objective.name, toNumber(S), layOut(qom(S), 12), machine),
  );
  const theirs = await timed(
    () => programmes.map((text) => highs.solve(text, { output_flag: false }).ObjectiveValue),
    3,
  );
  const ours = await each(() => worst(qom(S), objective, S, 12));
  const ratio = objective.name === 'cover' ? 1 / Math.min(...theirs.answer) : Math.max(...theirs.answer);
  assert.ok(Math.abs(ratio - approximate(ours.answer.ratio.low)) < 1e-4, `HiGHS gives ${ratio}`);
  const factor = Math.round(theirs.ms / ours.ms);
  return {
    name: `\`worst(n = 12)\` against a MILP in HiGHS, qom, ${objective.name}`,
    measured: `${formatTime(ours.ms)} against ${formatTime(theirs.ms)}: ${factor} times faster`,
    target: '1000 times',
    met: factor >= 1000,
  };
}

async function bestRow(objective, n): Promise<Row> {
  let [slowest, closed] = [0, 0];
  for (const s of grid(61, 20)) {
    const { ms, answer } = await timed(() => bestRuleOnPair({ objective, s, n, budget: budgetOf(3) }), 3);
    slowest = Math.max(slowest, ms);
    if (compareReals(answer.ratio.low, answer.ratio.high) === 0) closed++;
  }
  return {
    name: `\`best${n ? `(n = ${n})` : ''}\`, slowest of s = 1, 1.05, …, 4, ${objective.name}`,
    measured: `${formatTime(slowest)}; ${closed} of 61 closed`,
    target: '1.00 s; all closed',
    met: slowest <= 1000 && closed === 61,
  };
}

async function main() {
  const highs = await loadHighs();
  const rows = [];
  for (const objective of [...EXACT, { name: 'norm', p: rational(2) }]) rows.push(...(await worstRows(objective)));
  for (const objective of EXACT) rows.push(await milpRow(highs, objective));
  for (const objective of EXACT) rows.push(await bestRow(objective, 200), await bestRow(objective, undefined));
  printRows('The adversary, at s = 13/10 where no speed is given, and p = 2', rows);
}

void main();
