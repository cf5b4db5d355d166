// Times the extension's own share of a wait, inside the real host, by wrapping the installed bundle.
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Stopwatch {
  /** The milliseconds noted under this name; all notes are then dropped. */
  take(name: 'activation' | 'hover'): number[];
  /** While `work` lasts, a new extension host loads one command in place of the bundle. */
  withEmptyExtension<T>(work: () => Promise<T>): Promise<T>;
}

const wrapper = (log: string) => `
const note = (name, ms) => require('node:fs').appendFileSync(${JSON.stringify(log)}, name + ' ' + ms + '\\n');
const start = performance.now();
const bundle = require('./bundle.js');
const loading = performance.now() - start;
const { languages } = require('vscode');
const register = languages.registerHoverProvider;
languages.registerHoverProvider = (selector, provider) => register(selector, {
  async provideHover(...args) {
    const start = performance.now();
    const hover = await provider.provideHover(...args);
    note('hover', performance.now() - start);
    return hover;
  },
});
exports.activate = (context) => {
  const start = performance.now();
  bundle.activate(context);
  note('activation', loading + performance.now() - start);
};`;

const EMPTY = `
const { commands, window } = require('vscode');
exports.activate = () => void commands.registerCommand('ordinal.openExample', () => window.showQuickPick(['A five-minute tour']));`;

/** Takes effect in the next extension host. */
export function installStopwatch(profile: string): Stopwatch {
  const extensions = join(profile, 'extensions');
  const installed = readdirSync(extensions).find((name) => name.startsWith('ordinal-scheduling'))!;
  const [main, log] = [join(extensions, installed, 'dist/extension.js'), join(profile, 'stopwatch.txt')];
  renameSync(main, join(main, '../bundle.js'));
  writeFileSync(main, wrapper(log));
  writeFileSync(log, '');
  return {
    take(name) {
      const lines = readFileSync(log, 'utf8').split('\n');
      writeFileSync(log, '');
      return lines.filter((line) => line.startsWith(name)).map((line) => Number(line.split(' ')[1]));
    },
    async withEmptyExtension(work) {
      writeFileSync(main, EMPTY);
      return work().finally(() => writeFileSync(main, wrapper(log)));
    },
  };
}
