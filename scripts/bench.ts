// npm run bench [-- NAME [ARGUMENT...]]: runs test/bench/NAME.bench.ts, or every benchmark in turn.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { COMMON, FOR_NODE } from './bundle';
import { main, ROOT } from './project';

const SUFFIX = '.bench.ts';

/** Bundled as the product is: a loader's wrappers around each import would be measured too. */
async function runBenchmark(name: string, args: string[]): Promise<boolean> {
  // One level down, like scripts/, so that bundled scripts still find the project's root.
  const outfile = join(ROOT, 'out', `${name}.bench.js`);
  const external = ['highs', 'esbuild', 'playwright-core', '@vscode/vsce'];
  await build({ ...COMMON, ...FOR_NODE, entryPoints: [`test/bench/${name}${SUFFIX}`], outfile, external });
  return spawnSync(process.execPath, ['--expose-gc', outfile, ...args], { cwd: ROOT, stdio: 'inherit' }).status === 0;
}

main(async () => {
  const files = readdirSync(join(ROOT, 'test/bench')).filter((file) => file.endsWith(SUFFIX));
  const known = files.map((file) => file.slice(0, -SUFFIX.length));
  const [chosen, ...args] = process.argv.slice(2);
  if (chosen && !known.includes(chosen)) throw new Error(`No benchmark "${chosen}". There are: ${known.join(', ')}.`);

  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.version}`);
  for (const name of chosen ? [chosen] : known) {
    if (!(await runBenchmark(name, args))) process.exitCode = 1;
  }
});
