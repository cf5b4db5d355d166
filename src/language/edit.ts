import { parseCell } from './cell';
import { stepsOf } from './in-force';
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
  if (own && own.tokens[0].text === name && isSymbol(own.tokens[1], '=')) {
    // The dollar signs of `s = $\frac{5}{4}$` go with the value that they enclose.
    const opened = /^\s*\$/.test(source.slice(own.tokens[1].end, own.end));
    const rest = source.slice(own.end);
    return `${source.slice(0, own.tokens[1].end)} ${formula}${opened ? rest.replace(/^\$+/, '') : rest}`;
  }
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const line = `${name} = ${formula}`;
  // Above the action's whole group: a line between two actions would change what the others see.
  const next = steps.find(({ inForce }) => SETTING_NAMES.every((other) => inForce[other] === step.inForce[other]))!
    .action?.statement;
  if (next) return `${source.slice(0, next.start)}${line}${newline}${source.slice(next.start)}`;
  const body = source.trimEnd();
  return body === '' ? line : `${body}${newline}${line}${source.slice(body.length)}`;
}
