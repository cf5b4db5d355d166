#!/usr/bin/env node
import { version } from '../../package.json';
import { toProblem } from '../core/errors';
import { problemText } from '../views/words/problem';
import { parseArguments } from './arguments';
import { exitStatusOf, Terminal } from './terminal';
import { EXIT, helpText } from './usage';

/** A command's code is set up only when it is the one asked for, which keeps the start short. */
const LOADERS = {
  run: async () => (await import('./run')).run,
  evaluate: async () => (await import('./evaluate')).evaluateFiles,
  check: async () => (await import('./check')).check,
};

async function main(terminal: Terminal): Promise<number> {
  try {
    const args = parseArguments(process.argv.slice(2));
    if (args.command !== 'help' && args.command !== 'version') {
      const command = await LOADERS[args.command]();
      return await command(args, terminal);
    }
    await terminal.print(args.command === 'help' ? helpText(args.about) : version);
    return EXIT.success;
  } catch (error) {
    const problem = toProblem(error);
    terminal.warn(problemText(problem, []));
    return exitStatusOf(problem);
  }
}

// Not `process.exit`, which would drop output that a slow pipe has not taken yet.
void main(new Terminal()).then((status) => (process.exitCode = status));
