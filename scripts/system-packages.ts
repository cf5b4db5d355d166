// The programs that the tests need and npm cannot supply.
import { spawnSync } from 'node:child_process';
import { findProgram } from './project';
import { findChromium } from './workbench/browser';

const succeeds = (program: string, ...args: string[]): boolean => spawnSync(program, args).status === 0;

/** By Debian's name for each: whether it is here. */
const NEEDED: Record<string, () => boolean> = {
  chromium: () => findChromium() !== undefined,
  git: () => findProgram('git') !== undefined,
  'python3-nbformat': () => ['/usr/bin/python3', 'python3'].some((python) => succeeds(python, '-c', 'import nbformat')),
};

const missing = (): string[] => Object.keys(NEEDED).filter((name) => !NEEDED[name]());

/** Installs what is missing, if this user may do so without a password. Otherwise it says what to install. */
export function installSystemPackages(): void {
  const wanted = missing();
  if (wanted.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (findProgram('apt-get') && (isRoot || succeeds('sudo', '-n', 'true'))) {
    const [program, ...aptGet] = [
      ...(isRoot ? [] : ['sudo']),
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
    ];
    console.log(`Installing ${wanted.join(', ')} with apt-get`);
    for (const args of [['update'], ['install', '-y', '--no-install-recommends', ...wanted]]) {
      spawnSync(program, [...aptGet, '-o', 'Acquire::Retries=3', ...args], { stdio: 'inherit' });
    }
  }
  const left = missing().join(' ');
  if (left) console.warn(`Missing, so the tests that need them will fail. On Debian: sudo apt-get install ${left}`);
}
