import type { Result } from '../../src/results/types';
import { runCell } from './run-cell';

export const AWKWARD_NAMES = ['a_b%c&d', '=SUM(A1)', '$5 #1 {x}^~\\', 'Łódź, "é"', '中文 😀', '[x]--<y>|'];
const NAMED = AWKWARD_NAMES.map((name, index) => `${JSON.stringify(name)}: ${[15, 12.5, 9, 8, 8, 3][index]}`).join(
  ', ',
);

const CELLS = [
  `s = 13/10\np = 2\njobs = ${NAMED}`,
  `s = 13/10\njobs = ${NAMED}\ncompare`,
  's = 2 - 1e-30\njobs = 1e400, 3e399 + 1, 1/7, 0',
  'jobs = "a_1", "b%", "c&"',
  's = b(2)\np = 3\nbound',
  's = 13/10\nrule = qom-printed\nworst',
  'rule = pattern("(2)")\nworst(n = 3)',
  's = 13/10\np = 2\nbest(n = 4)',
  'sweep(s = 1..2, step = 1/4, of = worst, rules = [qom, qom-printed])',
  'p = 2\nobjective = norm\njobs = 5, 1, 1, 1\nsweep(p = 1..3, step = 1)',
  'rule = qom-printed\nformula(s = 1..3, of = worst, pieces = 6)',
  'objective = makespan\nformula(s = 2.5..3, pieces = 3)',
  'jobs = uniform(n = 6)\nsample(trials = 20, noise = 0.1)',
  'k = 3\n-k/7\nsqrt(k)',
  's = sqrt(2)\njobs = pi, 2, 1\nevaluate\nworst(n = 4)\nbest(n = 4)',
  'jobs = 2 + eps_1, 1, 1\nsweep(eps_1 = -1..0, step = 1/2)',
];

/** Real results of every kind, as a notebook gives them back. */
export async function everyKind(): Promise<Result[]> {
  const results = await Promise.all(CELLS.map((cell) => runCell(cell)));
  return JSON.parse(JSON.stringify(results.flat()));
}
