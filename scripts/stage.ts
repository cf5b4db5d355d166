// Each package and each test run has a build of its own, which no other build can disturb.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleAll } from './bundle';
import { ROOT, scratchFolder } from './project';

const SHIPPED = ['package.json', '.vscodeignore', 'LICENSE', 'media'];

/** Builds the extension into a scratch folder. */
export async function stageExtension(): Promise<string> {
  const folder = scratchFolder();
  for (const name of SHIPPED) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  await bundleAll(join(folder, 'dist'));
  return folder;
}

export async function buildVsix(packagePath = join(scratchFolder(), 'ordinal.vsix')): Promise<string> {
  const [cwd, { createVSIX }] = await Promise.all([stageExtension(), import('@vscode/vsce')]);
  writeFileSync(join(cwd, 'README.md'), standAlone(readFileSync(join(ROOT, 'README.md'), 'utf8')));
  await createVSIX({
    cwd,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}

/** The extension's page follows no relative path, and shows no embedded picture. Pictures go; links leave their text. */
function standAlone(markdown: string): string {
  return markdown.replace(/(!?)\[([^\]]*)\]\((?!\w+:|#)[^)\s]+\)/g, (_, picture, text) => (picture ? '' : text));
}
