import { parseCell } from './cell';
import { stepsOf, type Step } from './in-force';
import { machineSetting } from './job-file';
import type { SettingName } from './request';
import { SETTING_NAMES } from './settings';
import { isSymbol } from './syntax/scanner';

/**
 * The cell with `name = formula` in force for an action (by default its last): the cell's own declaration is
 * rewritten, or else one is added. Comments and all other lines stay as they are.
 */
export function declare(source: string, name: SettingName, formula: string, action?: number): string {
  const cell = parseCell(source);
  const steps = stepsOf([cell]);
  const step = steps[action ?? -1] ?? steps.at(-1)!;
  const own = step.inForce[name]?.statement;
  // The later of m and speeds holds, so rewriting the earlier one would change nothing.
  const isOverruled = (name === 'm' || name === 'speeds') && machineSetting(step.inForce) !== name;
  if (own && !isOverruled && own.tokens[0].text === name && isSymbol(own.tokens[1], '=')) {
    // The dollar signs of `s = $\frac{5}{4}$` go with the value that they enclose.
    const opened = /^\s*\$/.test(source.slice(own.tokens[1].end, own.end));
    const rest = source.slice(own.end);
    return `${source.slice(0, own.tokens[1].end)} ${formula}${opened ? rest.replace(/^\$+/, '') : rest}`;
  }
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const line = `${name} = ${formula}`;
  // Above the action's whole group: a line between two actions would change what the others see.
  const seesTheSame = ({ inForce }: Step): boolean =>
    SETTING_NAMES.every((other) => inForce[other] === step.inForce[other]) &&
    [...(step.inForce.variables ?? [])].every(([variable, located]) => inForce.variables?.get(variable) === located);
  const next = steps.find(seesTheSame)!.action?.statement;
  const rival = isOverruled ? step.inForce[name === 'm' ? 'speeds' : 'm']?.statement : undefined;
  const rivalIsBelow = next && rival && rival.start > next.start;
  if (next && !rivalIsBelow) {
    // A formula that starts with a sign or a number would continue the new line.
    const gap = next.tokens[0].kind === 'name' ? newline : newline + newline;
    return `${source.slice(0, next.start)}${line}${gap}${source.slice(next.start)}`;
  }
  const body = source.trimEnd();
  return body === '' ? line : `${body}${newline}${line}${source.slice(body.length)}`;
}
