// Cells that run, but may not say what was meant. Each caution is a note on the result and a warning in the editor.
import { excerpt } from '../core/errors';
import { ACTIONS } from './actions';
import type { ParsedCell } from './cell';
import { isAfter, statementsOf, type InForce, type Located, type Step } from './in-force';
import { termNamed } from './meaning/vocabulary';
import { isBuried, listsNames, namesUsedBy } from './mentions';
import type { Action } from './request';
import { needsJobs } from './resolve';
import { SETTING_NAMES } from './settings';
import { written } from './syntax/cursor';
import { replacing, type Fix, type TextSpan } from './syntax/mistake';
import { itemsOf, type Node } from './syntax/nodes';

export interface Caution {
  code: string;
  message: string;
  /** The statement that `span` and `fixes` are in. */
  located: Located;
  span: TextSpan;
  fixes: Fix[];
}

const MOST_UNUSED = 5;

export function cautionsFor(cells: ParsedCell[], step: Step, action: Action): Caution[] {
  // Someone who only asks for a value may be saving variables for later.
  if (action.name === 'value') return [];
  const { jobs } = step.inForce;
  return [...(jobs && needsJobs(action) ? jobCautions(jobs) : []), ...unusedVariables(cells, step, action)];
}

export function jobCautions(jobs: Located): Caution[] {
  const { statement } = jobs;
  if (statement.kind !== 'declaration' || statement.name !== 'jobs') return [];
  const mayHaveUnits = statement.names.has('s') || statement.names.has('m');
  return [...(mayHaveUnits ? unitCautions(jobs, statement.value) : []), ...uniformCautions(jobs, statement.value)];
}

/** For the editor alone: `jobs = k, l` lists names, though k is a variable. */
export function nameCautions(inForce: InForce): Caution[] {
  const { jobs } = inForce;
  if (jobs?.statement.kind !== 'declaration' || !listsNames(inForce, jobs)) return [];
  const variable = [...jobs.statement.names].find((name) => inForce.variables?.has(name));
  if (variable === undefined) return [];
  const name = excerpt(variable);
  const message = `These are the names of jobs, so ${name} is no variable here. To mean sizes, put 1* before a word.`;
  return [{ code: 'names-not-sizes', message, located: jobs, span: jobs.statement.value, fixes: [] }];
}

/** `2s, s, 1` is algebra. But where every size ends in s or m, or one such has a decimal point, they look like times. */
function unitCautions(located: Located, list: Node): Caution[] {
  const { source } = located.text;
  const sizes = itemsOf(list).map(sizeIn);
  const times = sizes.filter((size) => size.kind === 'chain' && /^[\d.]+[sm]$/.test(written({ source }, size)));
  const example =
    times.length === sizes.length ? times[0] : times.find((size) => written({ source }, size).includes('.'));
  if (!example) return [];

  const text = written({ source }, example);
  const number = text.slice(0, -1);
  const meaning = text.endsWith('s') ? 'the speed s, not seconds' : 'the number of machines m, not minutes';
  const message = `${text} is ${number} times ${meaning}. Sizes take no unit: write ${number}, or ${number}*${text.at(-1)} for the product.`;
  const fixes = [endingsReplaced(source, times, (unit) => `*${unit}`)];
  // Without their units, minutes and seconds would be mixed.
  const hasOneUnit = times.every(({ end }) => source[end - 1] === text.at(-1));
  if (hasOneUnit) fixes.unshift(endingsReplaced(source, times, () => ''));
  return [{ code: 'unit-in-size', message, located, span: example, fixes }];
}

function sizeIn(item: Node): Node {
  return item.kind === 'named' || item.kind === 'repeat' ? sizeIn(item.size) : item;
}

/** One fix that rewrites the last letter of every size. */
function endingsReplaced(source: string, sizes: Node[], rewrite: (letter: string) => string): Fix {
  const { start } = sizes[0];
  const pieces = sizes.map(
    ({ end }, index) => source.slice(sizes[index - 1]?.end ?? start, end - 1) + rewrite(source[end - 1]),
  );
  return { start, end: sizes.at(-1)!.end, text: pieces.join('') };
}

/** In other languages, `uniform(1, 100)` gives the two ends. */
function uniformCautions(located: Located, call: Node): Caution[] {
  if (call.kind !== 'call' || call.name.text.toLowerCase() !== 'uniform') return [];
  const unnamed = call.args.filter(({ name }) => !name).map(({ value }) => written(located.text, value));
  const [first, second] = unnamed;
  const namesAnEnd = call.args.some(({ name }) => name?.text === 'high');
  if (unnamed.length !== 2 || namesAnEnd || !(Number(first) < Number(second))) return [];
  const others = call.args.slice(2).map(({ name, value }) => `, ${name!.text} = ${written(located.text, value)}`);
  const mend = `uniform(n = 20, low = ${first}, high = ${second}${others.join('')})`;
  const count = first === '1' ? 'one job' : `${first} jobs`;
  const message = `${written(located.text, call)} is ${count} of size at least ${second}, since n comes first. For sizes from ${first} to ${second}, write ${mend}.`;
  return [{ code: 'uniform-ends', message, located, span: call, fixes: replacing(call, mend) }];
}

/** The variables in force that no statement mentions, from their own cell down to this one, and none in force. */
function unusedVariables(cells: ParsedCell[], { inForce, action: asking }: Step, action: Action): Caution[] {
  if (!inForce.variables) return [];
  const statements = cells.flatMap((_, cell) => statementsOf(cells, cell));
  const lastUse = new Map<string, Located>();
  for (const located of statements) for (const name of namesUsedBy(inForce, located)) lastUse.set(name, located);
  const standing = [...SETTING_NAMES.map((name) => inForce[name]), ...inForce.variables.values()];
  const usedInForce = new Set(standing.flatMap((located) => [...namesUsedBy(inForce, located)]));
  const isUsed = (name: string, declared: Located): boolean => {
    const use = lastUse.get(name);
    return usedInForce.has(name) || (use !== undefined && (use.cell === declared.cell || isAfter(use, declared)));
  };
  const unused = [...inForce.variables].filter(
    ([name, located]) => located.statement.kind === 'variable' && !isUsed(name, located) && !isBuried(inForce, located),
  );
  return unused.slice(0, MOST_UNUSED).map(([name, located]) => {
    const option = asking && termNamed(termNamed(ACTIONS, action.name)?.parameters ?? [], name);
    const mend = option?.numeric
      ? ` To use it as the option of that name, write ${action.name}(${name} = ${name}).`
      : '';
    const message = `Nothing uses the variable ${excerpt(name)}. It is no setting, so it has no effect.${mend}`;
    return { code: 'unused-variable', message, located, span: located.statement.tokens[0], fixes: [] };
  });
}
