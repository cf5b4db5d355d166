// npm run examples: runs the example notebooks, and saves their outputs in them.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { main, ROOT } from './project';
import { stageExtension } from './stage';

main(async () => {
  const cli = join(await stageExtension(), 'dist/cli.js');
  const cwd = join(ROOT, 'media/examples');
  for (const name of readdirSync(cwd).filter((file) => file.endsWith('.ipynb'))) {
    execFileSync(process.execPath, [cli, 'run', name, '--output', name], {
      cwd,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    console.log(`Saved ${name}`);
  }
});
