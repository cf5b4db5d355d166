import { spanning, type TextSpan } from './mistake';

export interface Word extends TextSpan {
  text: string;
}

export interface Argument {
  name?: Word;
  value: Node;
}

export type Operator = '+' | '-' | '*' | '/';

export type Call = TextSpan & { kind: 'call'; name: Word; args: Argument[] };

export type Node =
  | (Word & { kind: 'number' })
  | (Word & { kind: 'name' })
  | (Word & { kind: 'string' })
  | Call
  | (TextSpan & { kind: 'negation'; operand: Node })
  /** Left to right. It is flat, so that a sum of any length is no deeper than a sum of two. */
  | (TextSpan & { kind: 'chain'; operands: Node[]; operators: Operator[] })
  | (TextSpan & { kind: 'power'; base: Node; exponent: Node })
  | (TextSpan & { kind: 'range'; from: Node; to: Node })
  | (TextSpan & { kind: 'list'; items: Node[] })
  /** `item for name in values`. */
  | (TextSpan & { kind: 'series'; item: Node; name: Word; values: Node })
  | (TextSpan & { kind: 'repeat'; size: Node; count: Node })
  | (TextSpan & { kind: 'named'; name: Word; size: Node });

export function isSpeedOrExponent(name: string): name is 's' | 'p' {
  return name === 's' || name === 'p';
}

export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'call':
      return node.args.map(({ value }) => value);
    case 'negation':
      return [node.operand];
    case 'chain':
      return node.operands;
    case 'power':
      return [node.base, node.exponent];
    case 'range':
      return [node.from, node.to];
    case 'list':
      return node.items;
    case 'series':
      return [node.values, node.item];
    case 'repeat':
      return [node.size, node.count];
    case 'named':
      return [node.size];
    default:
      return [];
  }
}

/** The names that stand for values in a node. The index of a series is not among them. */
export function namesIn(node: Node, names = new Set<string>()): Set<string> {
  if (node.kind === 'name') {
    names.add(node.text);
  } else if (node.kind === 'series') {
    namesIn(node.values, names);
    for (const name of namesIn(node.item)) if (name !== node.name.text) names.add(name);
  } else if (node.kind !== 'number') {
    for (const child of childrenOf(node)) namesIn(child, names);
  }
  return names;
}

export function depthOf(node: Node): number {
  return 1 + childrenOf(node).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

/** Whether it could be a list of jobs that have names alone. */
export function holdsOnlyWords(node: Node): boolean {
  return itemsOf(node).every(({ kind }) => kind === 'name' || kind === 'string');
}

/** The items of a list; anything else is a list of one. */
export function itemsOf(node: Node): Node[] {
  return node.kind === 'list' ? node.items : [node];
}

/** The inverse of `itemsOf`, for one item or more. */
export function listOrSingle(items: Node[]): Node {
  return items.length === 1 ? items[0] : { kind: 'list', items, ...spanning(items[0], items.at(-1)!) };
}

/** A bare name is a call with no arguments: `worst` is `worst()`. */
export function asCall(node: Node): Call | undefined {
  if (node.kind === 'name') return { kind: 'call', name: node, args: [], start: node.start, end: node.end };
  return node.kind === 'call' ? node : undefined;
}
