import { written } from '../syntax/cursor';
import { Mistake, replacing, spanning } from '../syntax/mistake';
import { asCall, listOrSingle, type Call, type Node } from '../syntax/nodes';
import type { Scope } from './scope';
import { exampleOf, listOfNames, termNamed, unknownWord, type Parameter, type Term } from './vocabulary';

/** A call's values by parameter. A parameter that takes `many` gets a list. */
export type BoundArguments = Partial<Record<string, Node>>;

/** Matches arguments to the term's parameters: by position at first, then by name. */
export function bindArguments(call: Call, term: Term, scope: Scope): BoundArguments {
  const parameters = term.parameters ?? [];
  const bound: BoundArguments = {};
  const unnamed: Node[] = [];
  for (const [position, { name, value }] of call.args.entries()) {
    if (parameters.length === 0) {
      throw new Mistake('extra-argument', `${term.name} takes nothing in brackets.`, spanning(name ?? value, value));
    }
    const before = call.args[position - 1];
    if (before && /^\d,0\d/.test(scope.source.slice(before.value.end - 1, value.start + 2))) {
      throw strayValue(term, before.value, value, scope);
    }
    if (!name && parameters[0].many && !bound[parameters[0].name]) {
      unnamed.push(value);
      continue;
    }
    const parameter = parameterAt(call, position, term, scope);
    if (bound[parameter.name] || (parameter.many && unnamed.length > 0)) {
      throw new Mistake('repeated-argument', `${term.name} is given ${parameter.name} twice. Keep one.`, name ?? value);
    }
    bound[parameter.name] = value;
  }
  if (unnamed.length > 0) bound[parameters[0].name] = listOrSingle(unnamed);
  const missing = parameters.find(({ name, example }) => example && !bound[name]);
  if (missing) {
    throw new Mistake('missing-argument', `${term.name} needs ${missing.name}, as in ${exampleOf(term)}.`, call);
  }
  return bound;
}

function parameterAt({ args }: Call, position: number, term: Term, scope: Scope): Parameter {
  const parameters = term.parameters!;
  const { name, value } = args[position];
  if (name) {
    const named = termNamed(parameters, name.text);
    if (!named) throw unknownWord('unknown-argument', name, `an option of ${term.name}`, parameters);
    return named;
  }
  const before = args[position - 1];
  if (before?.name || position >= parameters.length) throw strayValue(term, before.value, value, scope);
  return parameters[position];
}

function strayValue(term: Term, before: Node, value: Node, scope: Scope): Mistake {
  const seam = scope.source.slice(before.end - 1, value.start + 1);
  if (/^\d,\d$/.test(seam)) {
    const span = spanning(before, value);
    const grouped = /^\d{3}$/.test(written(scope, value));
    const message = `"${written(scope, span)}" has a comma in a number. Write it without separators, as in 1000 or 1.5.`;
    return new Mistake(
      grouped ? 'grouped-digits' : 'decimal-comma',
      message,
      span,
      replacing({ start: before.end, end: value.start }, grouped ? '' : '.'),
    );
  }
  const message = `${term.name} has no place for "${written(scope, value)}". It takes ${listOfNames(term.parameters!, 'and')}; a list goes in [square brackets].`;
  return new Mistake('extra-argument', message, value);
}

/** One of `terms`, in any letter case, with its arguments. `what` completes "… is not": `a rule`. */
export function chooseTerm<T extends Term>(
  node: Node,
  terms: readonly T[],
  code: string,
  what: string,
  scope: Scope,
): [T, BoundArguments] {
  const call = asCall(node);
  const word = call?.name ?? {
    text: node.kind === 'string' ? node.text : written(scope, node),
    start: node.start,
    end: node.end,
  };
  const term = termNamed(terms, word.text.toLowerCase());
  if (!term) throw unknownWord(code, word, what, terms, node.kind === 'call');
  return [term, bindArguments(call ?? asCall({ ...word, kind: 'name' })!, term, scope)];
}

export function readQuoted(node: Node, what: string, scope: Scope): string {
  if (node.kind === 'string') return node.text;
  const text = scope.source.slice(node.start, node.end);
  throw new Mistake(
    'needs-quotes',
    `Put ${what} in quotes: "${written(scope, node)}".`,
    node,
    replacing(node, `"${text}"`),
  );
}
