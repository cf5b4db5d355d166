// Later cells must not fall back, in silence, to the value that a broken line was meant to replace.
import { ACTIONS, isAction } from './actions';
import { nearestTerm } from './meaning/vocabulary';
import type { SettingName } from './request';
import { isSetting, PAPER_SETTINGS } from './settings';
import type { Mistake } from './syntax/mistake';
import { bracketStep, isSymbol, type Token } from './syntax/scanner';
import { canNameVariable, settingMeantBy } from './variable-names';

export interface Suspects {
  /** The settings and variables that the line may have been meant to declare. */
  suspects: string[];
  /** Likewise, but these count only where an older declaration is in force. */
  doubts: string[];
}

export function startsList(token: Token): boolean {
  return token.kind === 'number' || token.kind === 'string' || isSymbol(token, '[', '{', '\\frac');
}

export function suspectsOf(tokens: Token[], above: Token[] | undefined, mistake: Mistake): Suspects {
  const [first, second] = tokens;
  if (isSymbol(first, '%', '/')) return { suspects: [], doubts: [] };
  const declares = isSymbol(second, '=') && !isSymbol(first, '=', '(', '[', '{');
  const isCall = isAction(first.text) || (nearestTerm(ACTIONS, first.text) !== undefined && !declares);
  const words = [...(first.kind === 'name' && !isCall ? [first.text] : []), ...targetsIn(tokens, isCall)];
  const meant = words.flatMap((word) => settingMeantBy(word) ?? []);
  const doubts = [...meant.filter((name) => !PAPER_SETTINGS.includes(name)), ...words.filter(canNameVariable)];
  const suspects: string[] = meant.filter((name) => PAPER_SETTINGS.includes(name));
  if (startsList(first)) suspects.push('jobs');

  if (declares && !isCall) {
    const isVariable = first.kind === 'name' && canNameVariable(first.text);
    const isSoundName = isSetting(first.text) || (isVariable && mistake.code !== 'unknown-setting');
    if (isVariable || isSetting(first.text)) suspects.push(first.text);
    if (!isSoundName && !isPaperSetting(settingMeantBy(first.text))) suspects.push(...PAPER_SETTINGS);
  }
  // It may be the rest of a list that lacks its commas.
  const followsOn = suspects.length === 0 && !isCall && first.gap === 'line';
  if (followsOn && above?.[0].text === 'jobs') suspects.push('jobs');
  if (above?.[0].text === 'speeds' && startsList(first)) doubts.push('speeds');
  return { suspects: [...new Set(suspects)], doubts: [...new Set(doubts)] };
}

function isPaperSetting(name: SettingName | undefined): boolean {
  return name !== undefined && PAPER_SETTINGS.includes(name);
}

/** The words before an `=`. In brackets only a setting's own name counts, and not in a call to an action. */
function targetsIn(tokens: Token[], isCall: boolean): string[] {
  const targets = new Set<string>();
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth += bracketStep(token);
    if (at === 0 || !isSymbol(token, '=')) continue;
    const target = tokens[at - 1].text;
    if (depth > 0 ? !isCall && isSetting(target) : !isAction(target)) targets.add(target);
  }
  return [...targets];
}
