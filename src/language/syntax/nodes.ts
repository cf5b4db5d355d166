import type { TextSpan } from './mistake';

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
    case 'repeat':
      return [node.size, node.count];
    case 'named':
      return [node.size];
    default:
      return [];
  }
}

export function mentions(node: Node, ...names: string[]): boolean {
  if (node.kind === 'number') return false;
  return node.kind === 'name' ? names.includes(node.text) : childrenOf(node).some((child) => mentions(child, ...names));
}

/** The items of a list; anything else is a list of one. */
export function itemsOf(node: Node): Node[] {
  return node.kind === 'list' ? node.items : [node];
}

/** A bare name is a call with no arguments: `worst` is `worst()`. */
export function asCall(node: Node): Call | undefined {
  if (node.kind === 'name') return { kind: 'call', name: node, args: [], start: node.start, end: node.end };
  return node.kind === 'call' ? node : undefined;
}
