// The best makespan ratio at each of s = 1, 1.01, …, 4, with both bounds verified apart from the search.
// `npm run bench -- adversary-grid all` prints every speed.
import assert from 'node:assert/strict';
import { bestRuleOnPair } from '../../src/core/adversary/two/best';
import { budgetOf } from '../../src/core/budget';
import { rational } from '../../src/core/numbers/rational';
import { approximate } from '../../src/core/numbers/real';
import { checkProof } from '../../src/core/proof/check';
import { periodLength } from '../../src/core/model/pattern';
import { formatPattern } from '../../src/core/model/pattern-text';
import { MAKESPAN, quadraticWorstMakespan, text } from '../unit/core/adversary/two/oracle';
import { savedBest } from '../unit/core/adversary/two/saved-best';
import { assertProven } from '../unit/core/proof/saved-claims';
import { formatTime, printRows, printTable, timed } from './measure';

async function solve(hundredths) {
  const question = { objective: MAKESPAN, s: rational(hundredths, 100), n: undefined };
  const { ms, answer } = await timed(() => bestRuleOnPair({ ...question, budget: budgetOf(3) }), 1);
  const { ratio, rule } = answer;
  const saved = savedBest(question, answer);
  const check = await timed(() => assertProven(saved), 1);
  const checked = checkProof(saved);
  assert.equal(checked.lowerBound, text(ratio.low));
  const jobs = rule.prefix.length + 2 * Number(periodLength(rule)) + 40;
  assert.equal(text(quadraticWorstMakespan(question.s, rule, jobs)), text(ratio.high));
  const closed = text(ratio.low) === text(ratio.high);
  const value = closed ? text(ratio.low) : `${text(ratio.low)} to ${text(ratio.high)}`;
  const cells = [
    hundredths / 100,
    value,
    approximate(ratio.low).toFixed(7),
    `\`${formatPattern(rule, 12n)}\``,
    checked.rows,
  ];
  return {
    ms,
    checkMs: check.ms,
    closed,
    rows: checked.rows,
    gap: approximate(ratio.high) - approximate(ratio.low),
    cells: cells.map(String),
  };
}

async function main() {
  const points = [];
  for (let hundredths = 100; hundredths <= 400; hundredths++) points.push(await solve(hundredths));
  const closed = points.filter((point) => point.closed).length;
  const most = (name) => Math.max(...points.map((point) => point[name]));
  printRows('`best` under makespan at s = 1, 1.01, …, 4, with the default budget', [
    {
      name: 'closed exactly, and verified at both ends',
      measured: `${closed} of 301`,
      target: '301',
      met: closed === 301,
    },
    { name: 'widest gap', measured: String(most('gap')), target: '0.001', met: most('gap') <= 0.001 },
    { name: 'longest proof', measured: `${most('rows')} rows` },
    { name: 'slowest speed', measured: formatTime(most('ms')) },
    { name: 'slowest check', measured: formatTime(most('checkMs')) },
    { name: 'all speeds', measured: formatTime(points.reduce((sum, { ms }) => sum + ms, 0)) },
  ]);
  if (process.argv.includes('all')) {
    printTable(
      'Every speed',
      ['s', 'ratio', 'decimal', 'rule', 'proof rows'],
      points.map(({ cells }) => cells),
    );
  }
}

void main();
