// Whether each speed is a + b·s, proven from the syntax. Trying a few values of s could not prove it.
import { declarationOf, type InForce } from './in-force';
import { namesReachedFrom } from './mentions';
import { namesIn, type Node } from './syntax/nodes';

/** False is no proof of the opposite: `s^2/s` counts as not linear. So does a list whose length follows s. */
export function isLinearInS(inForce: InForce, list: Node): boolean {
  const isConstant = (node: Node): boolean => !namesReachedFrom(inForce, namesIn(node)).has('s');
  // A name that is being looked into counts as not linear, so a circle ends.
  const linearNames = new Map([['s', true]]);

  function isLinearName(name: string): boolean {
    if (!linearNames.has(name)) {
      linearNames.set(name, false);
      const statement = declarationOf(inForce, name)?.statement;
      linearNames.set(name, statement?.kind === 'variable' && isLinear(statement.value));
    }
    return linearNames.get(name)!;
  }

  function isLinear(node: Node): boolean {
    if (isConstant(node)) return true;
    switch (node.kind) {
      case 'name':
        return isLinearName(node.text);
      case 'negation':
        return isLinear(node.operand);
      case 'list':
        return node.items.every(isLinear);
      case 'repeat':
        return isLinear(node.size) && isConstant(node.count);
      case 'series':
        return isLinear(node.item) && isConstant(node.values);
      case 'chain':
        return isLinearChain(node);
      default:
        return false;
    }
  }

  /** A chain is a sum or a product. In a product, one factor alone may follow s, and no divisor. */
  function isLinearChain({ operands, operators }: Node & { kind: 'chain' }): boolean {
    if (operators[0] === '+' || operators[0] === '-') return operands.every(isLinear);
    const varying = [...operands.keys()].filter((index) => !isConstant(operands[index]));
    return varying.length === 1 && operators[varying[0] - 1] !== '/' && isLinear(operands[varying[0]]);
  }

  return isLinear(list);
}
