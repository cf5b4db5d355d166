// The best rules on more than two machines, each with both of its ends checked.
// With the argument `long`, it runs nine and ten machines instead: for ten minutes each, or for the seconds that follow.
import { bestRule } from '../../src/core/adversary/adversary';
import type { LowerProof, OfflineCase } from '../../src/core/adversary/certificates';
import { budgetOf } from '../../src/core/budget';
import { formatPattern } from '../../src/core/model/pattern-text';
import { periodLength, type Pattern } from '../../src/core/model/pattern';
import { formatRational, parseRational } from '../../src/core/numbers/rational';
import { approximate, compareReals, isRational, type Real, type RealRange } from '../../src/core/numbers/real';
import { assertProven, savedBest } from '../unit/core/proof/saved-claims';
import { formatTime, printTable, timed } from './measure';

interface Setting {
  name: string;
  speeds: string[];
  seconds: number;
}

const identical = (m: number, seconds: number): Setting => ({
  name: `${m} identical`,
  speeds: new Array(m).fill('1'),
  seconds,
});
const withSpeeds = (list: string): Setting => ({ name: `speeds ${list}`, speeds: list.split(', '), seconds: 3 });

const USUAL = [
  identical(3, 3),
  identical(4, 3),
  identical(5, 20),
  identical(6, 20),
  identical(7, 60),
  identical(8, 60),
  ...['1, 2, 3', '1, 1, 3/2', '1, 1, 3', '1, 2, 2'].map(withSpeeds),
];
const LONG = [9, 10].map((m) => identical(m, Number(process.argv[3] ?? 600)));

function describeReal(value: Real): string {
  return isRational(value) ? `${formatRational(value)} ≈ ${approximate(value).toFixed(6)}` : '∞';
}

function describeRange({ low, high }: RealRange): string {
  return compareReals(low, high) === 0 ? describeReal(low) : `${describeReal(low)} to ${describeReal(high)}`;
}

function describeRule(rule: Pattern): string {
  const text = formatPattern(rule);
  if (text.length <= 45) return `\`${text}\``;
  const period = `a period of ${periodLength(rule)}`;
  return rule.prefix === '' ? period : `${rule.prefix.length} ranks, then ${period}`;
}

function stepsIn({ steps, end }: LowerProof): number {
  return steps.length + 1 + (end.kind === 'split' ? stepsIn(end.holds) + stepsIn(end.fails) : 0);
}

function leavesIn(cases: OfflineCase[]): number {
  return cases.reduce((sum, node) => sum + ('weights' in node ? 1 : leavesIn([node.atMost, node.more])), 0);
}

async function rowFor(name: 'makespan' | 'cover', setting: Setting): Promise<string[]> {
  const machines = { speeds: setting.speeds.map((speed) => parseRational(speed)!) };
  const question = { objective: { name }, machines, n: undefined };
  const before = process.cpuUsage();
  const { ms, answer } = await timed(() => bestRule({ ...question, budget: budgetOf(setting.seconds) }), 1);
  const { user, system } = process.cpuUsage(before);
  const check = await timed(() => assertProven(savedBest(question, answer)), 1);
  const isClosed = compareReals(answer.ratio.low, answer.ratio.high) === 0;
  return [
    setting.name,
    name,
    describeRange(answer.ratio),
    describeRule(answer.rule),
    String(stepsIn(answer.lowerProof!)),
    String(leavesIn(answer.upperProof ?? [])),
    formatTime(ms),
    formatTime((user + system) / 1000),
    `${setting.seconds} s, ${isClosed ? 'closed' : '**open**'}`,
    formatTime(check.ms),
  ];
}

async function main(): Promise<void> {
  const rows: string[][] = [];
  for (const name of ['makespan', 'cover'] as const) {
    for (const setting of process.argv[2] === 'long' ? LONG : USUAL) rows.push(await rowFor(name, setting));
  }
  const header = ['machines', 'objective', 'best ratio', 'rule', 'steps', 'leaves', 'time', 'CPU', 'budget', 'check'];
  printTable('The best rule on many machines', header, rows);
}

void main();
