// The command line, installed away from the checkout as a user would install it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, scratchFolder } from '../../scripts/project';
import { COUNTEREXAMPLE } from '../cells';

// Without the variables of the `npm run` that started this test, which point into the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/.test(name)),
);
env.PATH = env
  .PATH!.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':');
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A repository that holds the work tree's files, with nothing installed or built. */
function freshClone(): string {
  const clone = scratchFolder();
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return clone;
}

function installAndRun(source: string) {
  const prefix = scratchFolder();
  run(prefix, 'npm', 'install', '--global', '--prefer-offline', '--prefix', prefix, source);
  const shipped = readdirSync(join(prefix, 'lib/node_modules/ordinal-scheduling/dist')).sort();
  assert.deepEqual(shipped, ['THIRD-PARTY-NOTICES.txt', 'cli.js', 'worker.js']);
  writeFileSync(join(prefix, 'cell.ordinal'), COUNTEREXAMPLE);
  const result = JSON.parse(run(prefix, join(prefix, 'bin/ordinal'), 'run', 'cell.ordinal', '--json'));
  assert.equal(result.ratio.low.exact, '39/31');
}

describe('ordinal, installed', function () {
  this.timeout(15 * 60_000);

  it('runs from npm pack', () => {
    const clone = freshClone();
    run(clone, 'npm', 'pack');
    installAndRun(
      join(
        clone,
        readdirSync(clone).find((name) => name.endsWith('.tgz'))!,
      ),
    );
  });

  it('runs from a git URL', () => installAndRun(`git+${pathToFileURL(freshClone())}`));
});
