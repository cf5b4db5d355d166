import { excerpt } from '../../core/errors';
import { parsePattern } from '../../core/model/pattern-text';
import type { PlainRuleName, Rule } from '../../core/rules/rule';
import { written } from '../syntax/cursor';
import { Mistake, pinned, replacing } from '../syntax/mistake';
import { asCall, type Node } from '../syntax/nodes';
import { chooseTerm, readQuoted, type BoundArguments } from './arguments';
import { readWhole } from './formula';
import type { Scope } from './scope';
import { forEachItem } from './series';
import { termNamed, type Term } from './vocabulary';

interface RuleTerm extends Term {
  read(args: BoundArguments, scope: Scope): Rule;
}

const plain = (name: PlainRuleName, doc: string, guesses?: string[]): RuleTerm => ({
  name,
  doc,
  guesses,
  read: () => ({ name }),
});

export const RULES: RuleTerm[] = [
  plain(
    'auto',
    'The default: `qom` on two machines. On more, `quota` under `cover`; else `lsv` if the machines are identical, or `proportional`.',
    ['default'],
  ),
  plain(
    'qom',
    'The optimal rule for `cover` on two machines: Procedure(k) on b(k) ≤ s < b(k+1), as Lemmas 3.4 and 3.5 prove it. At s = 1 it is P(1).',
  ),
  plain(
    'qom-printed',
    'Section 3 as the manuscript prints it: Procedure(k) on a(k) ≤ s < a(k+1). It exceeds c(s) on b(k) < s < a(k).',
    ['printed'],
  ),
  {
    name: 'procedure',
    doc: 'Procedure(k) at any s: `211`, then for ever k times `21` and a `1`. Procedure(0) is `(21)`. `P(k)` is `procedure(k)`.',
    parameters: [{ name: 'k', doc: 'A whole number, at least 0.', numeric: true, example: '2' }],
    guesses: ['proc', 'p'],
    read: ({ k }, scope) => ({ name: 'procedure', k: readWhole(k!, 'k', 0, undefined, scope) }),
  },
  {
    name: 'pattern',
    doc: 'Your own ordinal rule: the machine of each rank, with the repeating part in brackets, as in `pattern("211(21211)")`.',
    parameters: [
      {
        name: 'machines',
        doc: 'One digit a rank: a prefix, then a period in brackets. Past M9, put commas between the machines.',
        quoted: true,
        example: '"(21)"',
      },
    ],
    read: ({ machines }, scope) => ({
      name: 'pattern',
      pattern: pinned(machines!, () => parsePattern(readQuoted(machines!, 'the pattern', scope))),
    }),
  },
  plain(
    'lsv',
    'For the makespan on m identical machines, with the ratio 1 + (m − 1)/(m + ⌈m/2⌉). It is our reconstruction of the rule of Liu, Sidney and van Vliet.',
  ),
  plain(
    'quota',
    'For `cover` on any machines: each gets a quota of the first k jobs, for every k. It reports the ratio that this proves.',
  ),
  plain('proportional', 'Each rank goes to the machine where it would finish first if all jobs were equal.'),
  plain('best', 'The best ordinal rule for the machines and the objective in force, as the action `best` finds it.', [
    'optimal',
  ]),
  plain(
    'lpt',
    'Largest job first, each where it would finish first; under `cover`, to the least loaded machine. It sees sizes.',
  ),
  plain('list', 'As `lpt`, but with the jobs in the order given. It sees sizes.', ['ls', 'greedy']),
];

export function readRule(node: Node, scope: Scope): Rule {
  const text = node.kind === 'string' ? node.text : written(scope, node);
  const short = /^P ?\( ?(\d+) ?\)$/i.exec(text);
  if (short) return { name: 'procedure', k: BigInt(short[1]) };
  if (node.kind === 'call' && node.name.text === 'P') {
    return readRule({ ...node, name: { ...node.name, text: 'procedure' } }, scope);
  }
  if (/^[1-9]*(\([1-9]+\)|[1-9])$/.test(text)) {
    const mend = `pattern("${text}")`;
    throw new Mistake('unknown-rule', `A pattern is written ${mend}.`, node, replacing(node, mend));
  }
  if (/^(alternat(e|ing|ion)|round[-_ ]?robin|rr)$/i.test(text)) {
    const mend = 'pattern("(21)")';
    const message = `To alternate, write ${mend}, which starts on the faster machine, or pattern("(12)").`;
    throw new Mistake('unknown-rule', message, node, replacing(node, mend));
  }
  if (node.kind === 'list') {
    throw new Mistake(
      'unknown-rule',
      `One rule is needed here, not "${written(scope, node)}". For several, use compare(qom, lpt).`,
      node,
    );
  }
  if (node.kind === 'chain' && node.operands.every(isRuleName)) {
    const names = node.operands.map((operand) => written(scope, operand)).join(', ');
    const message = `Rules are parted by commas, as in compare(${excerpt(names, 80)}).`;
    throw new Mistake('missing-comma', message, node, replacing(node, names));
  }
  const [term, args] = chooseTerm(node, RULES, 'unknown-rule', 'a rule', scope);
  return term.read(args, scope);
}

function isRuleName(node: Node): boolean {
  return termNamed(RULES, asCall(node)?.name.text.toLowerCase() ?? '') !== undefined;
}

/** More would not fit a chart, nor a saved result. */
const MOST_RULES = 12;

export function readRules(list: Node | undefined, listScope: Scope): Rule[] | undefined {
  if (!list) return undefined;
  const rules: Rule[] = [];
  forEachItem(list, listScope, (item, scope) => rules.push(readRule(item, scope)));
  if (rules.length >= 1 && rules.length <= MOST_RULES) return rules;
  throw new Mistake('bad-value', `Name from 1 to ${MOST_RULES} rules, not ${rules.length}.`, list);
}
