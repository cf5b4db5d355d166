// The options of `ordinal evaluate` become a cell, so that they mean just what they would in a notebook.
import type { Problem } from '../core/errors';
import { quoteString } from '../language/values';
import { harmless } from '../views/words/plain';
import { problemText } from '../views/words/problem';
import { misuse, type Invocation } from './arguments';
import { inputName } from './input';
import { READING_OPTIONS, SETTING_OPTIONS } from './usage';

type Options = Invocation['options'];

/** In the order given, since the later of `m` and `speeds` holds. */
function settingsIn(options: Options): [name: string, value: string][] {
  return Object.entries(options).filter(([name]) => (SETTING_OPTIONS as readonly string[]).includes(name));
}

/** The jobs are on the first line, and each setting is on one of its own. */
export function cellFor(file: string, options: Options): string {
  const settings = settingsIn(options);
  const broken = settings.find(([, value]) => /[\r\n;#]/.test(value));
  if (broken) throw misuse(`--${broken[0]} takes one value, without a line break, ; or #.`);
  const reading = READING_OPTIONS.flatMap((name) => (options[name] ? `${name} = ${quoteString(options[name])}` : []));
  const jobs = `jobs = file(${[quoteString(inputName(file)), ...reading].join(', ')})`;
  return [jobs, ...settings.map(([name, value]) => `${name} = ${value}`)].join('\n');
}

/** The user never saw the cell, so a place in it becomes the option on that line. */
export function inTermsOfOptions(problem: Problem, options: Options): string {
  const { place, choice } = problem;
  const isInCell = place !== undefined && place.file === undefined;
  const setting = isInCell ? settingsIn(options)[place.line - 2] : undefined;
  const flag = setting ? `--${harmless(setting.join(' '))}: ` : '';
  const message = problemText(isInCell ? { ...problem, place: undefined } : problem, []);
  if (!choice?.candidates.length) return flag + message;
  const quoted = choice.candidates.map((value) => (/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)));
  const mends = quoted.map((value) => `--${choice.option} ${value}`);
  return `${flag}${message}\n  Try ${harmless(mends.join(' or '))}`;
}
