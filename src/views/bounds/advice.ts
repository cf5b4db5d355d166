// When to point a reader to the best rule.
import type { RuleSummary } from '../../results/parts';
import { compareRatios, ownBound, yardstickOf, type Bounded } from './yardstick';

type Advised = Bounded & { rule: RuleSummary };

/** Whether `rule = best` promises more than the ordinal rule in force. A theorem's bound is reached by the default. */
export function hasBetterRule(result: Advised): boolean {
  const { bound, rule } = result;
  if (bound || rule.pattern === null || rule.name === 'best') return false;
  const best = yardstickOf(result);
  if (!best) return rule.name === 'qom';
  const own = ownBound(result, rule);
  return !own || compareRatios(own.value.high, best.value.high) > 0;
}

/** The paper's rule is made for covering, so elsewhere its ratio overstates what knowing only the order costs. */
export function ruleAdvice(result: Advised): string[] {
  if (!hasBetterRule(result)) return [];
  if (result.rule.name === 'qom') return ['qom is made for covering: for this objective, try rule = best.'];
  return ['For a better guarantee, try rule = best.'];
}
