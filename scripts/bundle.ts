// The bundles that ship, and how esbuild makes each.
import { build, type BuildOptions } from 'esbuild';
import { join } from 'node:path';
import { writeNotices } from './notices';
import { ROOT } from './project';

export const FOR_NODE: BuildOptions = { platform: 'node', format: 'cjs', target: 'node20' };
export const FOR_WEB: BuildOptions = { platform: 'browser', format: 'cjs', target: 'es2022' };

/** One script for both hosts. Its import from Node becomes a `require`, which a browser never reaches. */
const FOR_ANY_WORKER: BuildOptions = { ...FOR_NODE, format: 'iife', supported: { 'dynamic-import': false } };

/** jsonc-parser's `main` hides its imports from a bundler, so `module` goes first. */
export const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  external: ['vscode'],
  mainFields: ['module', 'main'],
  loader: { '.css': 'text' },
  logLevel: 'warning',
};

const BUNDLES: Record<string, BuildOptions> = {
  'extension.js': { ...FOR_NODE, entryPoints: ['src/extension/node-main.ts'] },
  'worker.js': { ...FOR_ANY_WORKER, entryPoints: ['src/runner/worker/main.ts'] },
  'cli.js': { ...FOR_NODE, entryPoints: ['src/cli/main.ts'] },
  'web/extension.js': { ...FOR_WEB, entryPoints: ['src/extension/web-main.ts'] },
  'renderer.js': { ...FOR_WEB, format: 'esm', entryPoints: ['renderer/index.tsx'] },
};

/** Writes every bundle into `dist`, with the licences of the packages in them. */
export async function bundleAll(dist: string): Promise<void> {
  const builds = await Promise.all(
    Object.entries(BUNDLES).map(([name, options]) =>
      build({ ...COMMON, ...options, outfile: join(dist, name), minify: true, legalComments: 'none', metafile: true }),
    ),
  );
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeNotices(inputs, join(dist, 'THIRD-PARTY-NOTICES.txt'));
}
