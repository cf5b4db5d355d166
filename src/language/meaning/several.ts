// Several values in a declaration that holds one: what was meant is most likely another setting, or a sweep.
import { written } from '../syntax/cursor';
import { Mistake, replacing, type Fix } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import type { Scope } from './scope';

/** `1,5` is one number with a decimal comma, and has a message of its own. */
export function isListOfValues(node: Node, scope: Scope): boolean {
  return node.kind === 'list' && node.items.length > 1 && !/^[\d.]+,\d+$/.test(written(scope, node));
}

/** Rewrites the whole declaration whose value is `node`. */
export function redeclaring(node: Node, scope: Scope, rewrite: (value: string) => string): Fix[] {
  if (!scope.declaration) return [];
  const value = scope.source.slice(node.start, node.end);
  return replacing({ start: scope.declaration.start, end: node.end }, rewrite(value));
}

export function refuseRange(name: string, node: Node, scope: Scope): void {
  if (node.kind !== 'range') return;
  const message = `${name} is one number. For a curve over a range, write sweep(${name} = ${written(scope, node)}).`;
  throw new Mistake(
    'not-a-number',
    message,
    node,
    redeclaring(node, scope, (range) => `sweep(${name} = ${range})`),
  );
}

/** `what` says what the setting is: `s is the speed of one machine`. */
export function refuseSpeeds(what: string, node: Node, scope: Scope): void {
  if (!isListOfValues(node, scope)) return;
  const message = `${what}. For the speed of each machine, write speeds = ${written(scope, node)}.`;
  throw new Mistake(
    'not-a-number',
    message,
    node,
    redeclaring(node, scope, (list) => `speeds = ${list}`),
  );
}
