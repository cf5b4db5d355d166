// Installs the project's packages where they are missing or out of date. Plain JavaScript: it runs before they exist.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const { packages } = read('package-lock.json');

function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && read(manifest).version === packages[`node_modules/${name}`]?.version;
}

if (!Object.keys(read('package.json').devDependencies).every(isInstalled)) {
  // No install script is needed, and global settings are those of an outer `npm install --global` from a git URL.
  const command = 'npm ci --ignore-scripts --include=dev --global=false --prefer-offline --no-audit --no-fund';
  process.exit(spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
