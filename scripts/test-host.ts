// npm run test:host [-- WORD... --grep PATTERN --web --virtual --oldest --desktop]: see docs/development.md.
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMON, FOR_NODE, FOR_WEB } from './bundle';
import { main, ROOT, scratchFolder, testFiles } from './project';
import { stageExtension } from './stage';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    grep: { type: 'string', default: '' },
    web: { type: 'boolean' },
    virtual: { type: 'boolean' },
    oldest: { type: 'boolean' },
    desktop: { type: 'boolean' },
  },
});

/** The web host loads one script and has no Node, so the suite is one bundle, with a stand-in for `node:assert`. */
async function bundleSuite(outfile: string): Promise<void> {
  const imports = testFiles('test/host', words).map((file) => `require(${JSON.stringify(file)});`);
  const contents = `
    const { runSuite } = require('./test/host/suite');
    exports.run = () => runSuite(() => { ${imports.join('')} }, ${JSON.stringify(options.grep)});`;
  const assert = { 'node:assert': 'assert', 'node:assert/strict': './test/host/web/strict-assert.cjs' };
  const web = { ...FOR_WEB, alias: { ...assert, mocha: 'mocha/mocha.js' }, inject: ['test/host/web/globals.ts'] };
  await build({
    ...COMMON,
    ...(options.web ? web : FOR_NODE),
    stdin: { contents, resolveDir: ROOT },
    outfile,
    logLevel: 'error',
  });
}

function editManifest(extension: string): void {
  const path = join(extension, 'package.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  // Nothing in the code may depend on who publishes it.
  manifest.publisher = 'another-publisher';
  // A manifest with `main` would be run by the Node host.
  if (options.web) delete manifest.main;
  writeFileSync(path, JSON.stringify(manifest));
}

/** A program that takes VS Code's test arguments, and runs them on code-server. */
function codeServerExecutable(): string {
  const path = join(scratchFolder(), 'code');
  const script = '#!/bin/sh\ncd "$ORDINAL_ROOT" && exec node --require tsx/cjs scripts/workbench/run-tests.ts "$@"\n';
  writeFileSync(path, script, { mode: 0o755 });
  return path;
}

main(async () => {
  if (options.desktop && options.virtual) throw new Error('--virtual needs code-server: leave out --desktop.');
  const extension = await stageExtension();
  const suite = join(extension, 'dist/suite.js');
  await bundleSuite(suite);
  editManifest(extension);

  const launchArgs = [scratchFolder(), `--user-data-dir=${scratchFolder()}`, `--extensions-dir=${scratchFolder()}`];
  if (options.desktop && options.web) launchArgs.push('--extensionDevelopmentKind=web');
  if (options.virtual) launchArgs.push('--virtual');
  if (options.oldest && !options.desktop) launchArgs.push('--oldest');
  await runTests({
    // With no executable, the library downloads desktop VS Code.
    vscodeExecutablePath: options.desktop ? process.env.ORDINAL_VSCODE : codeServerExecutable(),
    version: options.oldest ? '1.100.0' : 'stable',
    cachePath: join(ROOT, 'out/vscode'),
    extensionDevelopmentPath: extension,
    extensionTestsPath: suite,
    extensionTestsEnv: { ORDINAL_ROOT: ROOT },
    launchArgs,
  });
});
