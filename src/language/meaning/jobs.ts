// What `jobs` may be, beside a list: a file, a generator, the witness, or none.
import { excerpt } from '../../core/errors';
import { checkGenerator, GENERATORS } from '../../core/generators/table';
import type { GeneratorName } from '../../core/generators/types';
import { formatRational } from '../../core/numbers/rational';
import { FORMATS } from '../../jobs/formats';
import type { ReadOptions } from '../../jobs/types';
import type { JobSource } from '../request';
import { Mistake, pinned, replacing } from '../syntax/mistake';
import { itemsOf, type Node, type Word } from '../syntax/nodes';
import { chooseTerm, readQuoted, type BoundArguments } from './arguments';
import { readJobCount, readNumber, readWhole } from './formula';
import { FUNCTIONS } from './functions';
import { readJobList } from './job-list';
import { isInfinity } from './scalars';
import type { Scope } from './scope';
import { nearestTerm, termNamed, type Parameter, type Term } from './vocabulary';

interface SourceTerm extends Term {
  read(args: BoundArguments, scope: Scope, call: Node): JobSource | undefined;
}

export const JOB_LIMIT: Parameter = {
  name: 'n',
  doc: 'At most this many jobs. Without it, any number.',
  numeric: true,
};

export function readJobLimit(node: Node | undefined, scope: Scope): number | undefined {
  return node && !isInfinity(node) ? readJobCount(node, 'n', 1, scope) : undefined;
}

const FORMAT_WORDS: Term[] = FORMATS.map(({ name, doc }) => ({ name, doc }));

const DECIMAL_MARKS: Term[] = [
  { name: 'point', doc: '`1,234` is a thousand and more.', guesses: ['.', 'dot'] },
  { name: 'comma', doc: '`1,234` is a little over one.', guesses: [','] },
];

const FILE: SourceTerm = {
  name: 'file',
  doc: 'The jobs of a file: `.jobs`, plain numbers, CSV, JSON, a workload trace or a benchmark instance.',
  guesses: ['read', 'load', 'open', 'csv'],
  parameters: [
    { name: 'path', doc: 'Relative to the notebook or script.', quoted: true, example: '"times.csv"' },
    {
      name: 'column',
      doc: 'The column that holds the sizes: its header in quotes, or its number from 1.',
      quoted: true,
    },
    {
      name: 'format',
      doc: 'How to read the file, where its name and contents leave a doubt.',
      quoted: true,
      values: FORMAT_WORDS,
    },
    { name: 'decimal', doc: 'The decimal mark, where the numbers leave a doubt.', quoted: true, values: DECIMAL_MARKS },
    {
      name: 'instance',
      doc: 'In a file of several instances, the one to read: its number from 1, or its name in quotes.',
    },
  ],
  read({ path, column, format, decimal, instance }, scope) {
    const options: ReadOptions = {};
    if (column) options.column = readNumberOrText(column, 'column', 'the header', scope);
    if (format) options.format = chooseTerm(format, FORMAT_WORDS, 'unknown-format', 'a format', scope)[0].name;
    if (decimal) options.decimal = chooseTerm(decimal, DECIMAL_MARKS, 'bad-value', 'a decimal mark', scope)[0].name;
    if (instance) options.instance = readNumberOrText(instance, 'instance', 'the name', scope);
    const text = readQuoted(path!, 'the path', scope);
    if (text.trim() === '')
      throw new Mistake('missing-value', 'The path is empty. Name a file, as in file("times.csv").', path!);
    return { kind: 'file', path: text, options };
  },
};

/** An option that takes a number from 1, or text in quotes. `what` says what the text is. */
function readNumberOrText(node: Node, option: string, what: string, scope: Scope): string {
  return node.kind === 'number' ? `${readWhole(node, option, 1, undefined, scope)}` : readQuoted(node, what, scope);
}

function generatorTerm(name: GeneratorName): SourceTerm {
  const { doc, seeded, parameters } = GENERATORS[name];
  return {
    name,
    doc,
    parameters: [
      { name: 'n', doc: 'The number of jobs.', numeric: true, example: 'n = 20' },
      ...parameters.map((own) => ({
        name: own.name,
        doc: `${own.doc} Default: ${formatRational(own.fallback)}.`,
        numeric: true,
      })),
      {
        name: 'seed',
        doc: seeded
          ? 'One seed gives the same jobs on every machine. Default: 1.'
          : 'It has no effect: nothing here is drawn at random.',
        numeric: true,
      },
    ],
    read(args, scope, node) {
      const values = parameters.map((own) => [
        own.name,
        args[own.name] ? readNumber(args[own.name]!, scope) : own.fallback,
      ]);
      const seed = args.seed ? Number(readWhole(args.seed, 'seed', 0, 2 ** 32 - 1, scope)) : 1;
      const call = { name, n: readJobCount(args.n!, 'n', 0, scope), seed, parameters: Object.fromEntries(values) };
      pinned(node, () => checkGenerator(call));
      return { kind: 'generator', call };
    },
  };
}

export const JOB_SOURCES: SourceTerm[] = [
  FILE,
  ...(Object.keys(GENERATORS) as GeneratorName[]).map(generatorTerm),
  {
    name: 'witness',
    doc: 'The worst instance of the rule in force. Without `n`, on as many jobs as the nearest `worst` above allows.',
    parameters: [JOB_LIMIT],
    guesses: ['worst'],
    read: ({ n }, scope) => ({ kind: 'witness', n: readJobLimit(n, scope) }),
  },
  {
    name: 'none',
    doc: 'No jobs in force, so that the cells below can change settings without evaluating.',
    read: () => undefined,
  },
];

export function readJobSource(node: Node, scope: Scope): JobSource | undefined {
  if (namesSource(node, scope)) {
    const [term, args] = chooseTerm(node, JOB_SOURCES, 'unknown-source', 'a source of jobs', scope);
    return term.read(args, scope, node);
  }
  refuseBarePath(node, scope);
  const items = itemsOf(node);
  if (scope.wordsAreNames) return { kind: 'names', names: items.map((item) => (item as Word).text) };
  for (const item of items) {
    if (item.kind !== 'call' || !termNamed(JOB_SOURCES, item.name.text)) continue;
    throw new Mistake('source-in-list', `${item.name.text} gives all the jobs. It cannot be one item of a list.`, item);
  }
  return readJobList(node, scope);
}

function namesSource(node: Node, scope: Scope): boolean {
  if (node.kind === 'call') {
    return !termNamed(FUNCTIONS, node.name.text) && !scope.variableNames().includes(node.name.text);
  }
  // One bare word could name a single job, but near a source's name it is far more likely a slip.
  return node.kind === 'name' && scope.wordsAreNames === true && nearestTerm(JOB_SOURCES, node.text) !== undefined;
}

function refuseBarePath(node: Node, scope: Scope): void {
  if (node.kind !== 'string' || !/\.(jobs|csv|tsv|json|swf|txt|dat)$/i.test(node.text)) return;
  const mend = `file(${scope.source.slice(node.start, node.end)})`;
  const message = `This would be one job's name. To read a file, write ${excerpt(mend, 80)}.`;
  throw new Mistake('needs-file', message, node, replacing(node, mend));
}
