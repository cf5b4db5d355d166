import { parseArgs } from 'node:util';
import { excerpt, InputError } from '../core/errors';
import { COMMANDS, OPTIONS, type CommandName, type OptionName } from './usage';

export interface Invocation {
  command: CommandName;
  /** At least one. Only `evaluate` takes more. */
  files: string[];
  /** In the order given. An option that takes no value has ''. */
  options: Partial<Record<OptionName, string>>;
}

export type Arguments = Invocation | { command: 'help'; about?: CommandName } | { command: 'version' };

export function parseArguments(args: string[]): Arguments {
  const types = Object.entries(OPTIONS).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }]);
  // Not strict: its own messages do not know which command an option belongs to.
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  const has = (...names: string[]): boolean => given.some(({ rawName }) => names.includes(rawName));
  const [command, ...files] = positionals;
  if (has('--help', '-h') || command === 'help') return { command: 'help', about: positionals.find(isCommand) };
  if (has('--version', '-v')) return { command: 'version' };
  if (!isCommand(command)) {
    const found = command === undefined ? 'Name a command' : `There is no command "${excerpt(command)}"`;
    throw misuse(`${found}: use run, evaluate or check.`);
  }

  const options: Invocation['options'] = {};
  for (const { name, rawName, value } of given) {
    const option = (COMMANDS[command].options as OptionName[]).find((known) => known === name);
    if (!option || rawName !== `--${name}`) {
      throw misuse(`${command} has no option ${excerpt(rawName)}.${option ? ` Write --${name}.` : hintFor(name)}`);
    }
    if (option in options) throw misuse(`${rawName} is given twice.`);
    const takes = OPTIONS[option].value;
    if (takes && (!value?.trim() || value.startsWith('--')))
      throw misuse(`${rawName} needs a value: ${OPTIONS[option].doc}.`);
    if (!takes && value !== undefined) throw misuse(`${rawName} takes no value.`);
    options[option] = value ?? '';
  }
  if (files.length > 1 && command !== 'evaluate')
    throw misuse(`${command} takes one file, but got ${excerpt(files.join(', '), 200)}.`);
  if (files.length === 0 || files.includes('')) throw misuse(`${command} needs a file, or - for standard input.`);
  if (files.indexOf('-') !== files.lastIndexOf('-')) throw misuse('Standard input can be read only once.');
  return { command, files, options };
}

export function misuse(message: string): InputError {
  return new InputError('usage', `${message} See ordinal --help.`);
}

function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(COMMANDS, name);
}

function hintFor(name: string): string {
  const owner = Object.entries(COMMANDS).find(([, { options }]) => (options as string[]).includes(name));
  return owner ? ` It belongs to ${owner[0]}.` : '';
}
