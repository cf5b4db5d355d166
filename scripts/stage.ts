// Each package and each test run has a build of its own, which no other build can disturb.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundleAll } from './bundle';
import { ROOT, scratchFolder } from './project';

const SHIPPED = ['package.json', '.vscodeignore', 'README.md', 'LICENSE', 'media', 'docs/images'];

/** Builds the extension into a scratch folder. */
export async function stageExtension(): Promise<string> {
  const folder = scratchFolder();
  for (const name of SHIPPED.filter((name) => existsSync(join(ROOT, name))))
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  await bundleAll(join(folder, 'dist'));
  return folder;
}

export async function buildVsix(packagePath = join(scratchFolder(), 'ordinal.vsix')): Promise<string> {
  const [cwd, { createVSIX }] = await Promise.all([stageExtension(), import('@vscode/vsce')]);
  await createVSIX({
    cwd,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
