// What a statement depends on, through any number of variables. This follows from the text: nothing is evaluated.
import { declarationOf, isAfter, type InForce, type Located } from './in-force';
import { isPi } from './meaning/functions';
import { PAPER_SETTINGS } from './settings';
import { holdsOnlyWords, isSpeedOrExponent, itemsOf, type Node, type Word } from './syntax/nodes';
import { isNumericSetting } from './variable-names';

/** Whether `jobs = a, b` lists names. It lists sizes only if every word is s, p or a variable. */
export function listsNames(inForce: InForce, { statement }: Located): boolean {
  if (statement.kind !== 'declaration' || statement.name !== 'jobs') return false;
  const items = kindOfItems(statement.asWords ?? statement.value);
  if (items === 'formulas' || items === 'quoted words') return items === 'quoted words';
  const others = [...statement.names].filter((name) => !isSpeedOrExponent(name));
  if (others.length === 0) return items === 'words';
  const candidates = others.filter((name) => !isPi(name));
  return candidates.length === 0 || !candidates.every((name) => claimsWord(inForce, name));
}

type KindOfItems = 'formulas' | 'quoted words' | 'words' | 's and p';

/** Every action of a cell asks again, and a list can be long. */
const KINDS_OF_ITEMS = new WeakMap<Node, KindOfItems>();

function kindOfItems(list: Node): KindOfItems {
  if (!KINDS_OF_ITEMS.has(list)) KINDS_OF_ITEMS.set(list, scanItems(list));
  return KINDS_OF_ITEMS.get(list)!;
}

function scanItems(list: Node): KindOfItems {
  if (!holdsOnlyWords(list)) return 'formulas';
  const words = itemsOf(list);
  if (words.some(({ kind }) => kind === 'string')) return 'quoted words';
  return words.every((word) => isSpeedOrExponent((word as Word).text)) ? 's and p' : 'words';
}

function claimsWord(inForce: InForce, name: string): boolean {
  if (name === inForce.swept) return true;
  const located = name === 'm' ? inForce.m : inForce.variables?.get(name);
  return located !== undefined && 'name' in located.statement && !isBuried(inForce, located);
}

/**
 * A line such as `k = 3` was once a mistake, which later cells could pass by declaring all six of the paper's settings
 * after it. Such notebooks must keep their results, so there the line changes no list of names, and earns no note.
 */
export function isBuried(inForce: InForce, located: Located): boolean {
  const isRedeclared = (other: Located | undefined): boolean => other !== undefined && isAfter(other, located);
  return located.cell !== inForce.cell && PAPER_SETTINGS.every((name) => isRedeclared(inForce[name]));
}

/** The names that a statement itself uses as values. */
export function namesUsedBy(inForce: InForce, located: Located | undefined): Iterable<string> {
  if (!located || located.statement.kind === 'broken') return [];
  const { names } = located.statement;
  return names.size > 0 && listsNames(inForce, located) ? [] : names;
}

/** These names, and all that their declarations mention in turn. The swept name takes the place of its declaration. */
export function namesReachedFrom(inForce: InForce, names: Iterable<string>): Set<string> {
  const reached = new Set(names);
  // A set's iterator also visits what is added on the way.
  for (const name of reached) {
    if (name === inForce.swept || !hasValue(inForce, name)) continue;
    for (const next of namesUsedBy(inForce, declarationOf(inForce, name))) reached.add(next);
  }
  return reached;
}

/** Whether a formula can mention this name. */
export function hasValue(inForce: InForce, name: string): boolean {
  return isNumericSetting(name) || name === inForce.swept || inForce.variables?.has(name) === true;
}

export function valueNames(inForce: InForce): string[] {
  const swept = inForce.swept ? [inForce.swept] : [];
  return [...new Set(['s', 'p', 'm', ...(inForce.variables?.keys() ?? []), ...swept])];
}

/** Whether a statement mentions `name`, itself or through variables. */
export function follows(inForce: InForce, located: Located | undefined, name: string): boolean {
  return namesReachedFrom(inForce, namesUsedBy(inForce, located)).has(name);
}
