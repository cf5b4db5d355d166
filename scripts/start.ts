// npm start [-- --browser]: builds the extension, and opens a copy of the tour in VS Code.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleAll } from './bundle';
import { findProgram, main, ROOT } from './project';
import { buildVsix } from './stage';
import { CACHE } from './workbench/install';
import { startServer } from './workbench/server';

/** The user's own copies of the examples. Git ignores them, and a later start leaves them as they are. */
const PLAYGROUND = join(ROOT, 'playground');
const TOUR = join(PLAYGROUND, 'tour.ipynb');

/** A development window: nothing is installed into the user's own VS Code. */
async function startDesktop(code: string): Promise<void> {
  await bundleAll(join(ROOT, 'dist'));
  const args = [`--extensionDevelopmentPath=${ROOT}`, PLAYGROUND, TOUR];
  // On Windows `code` is a batch file, which only a shell can start.
  const { status } =
    process.platform === 'win32'
      ? spawnSync([code, ...args].map((arg) => `"${arg}"`).join(' '), { shell: true, stdio: 'inherit' })
      : spawnSync(code, args, { stdio: 'inherit' });
  if (status !== 0) throw new Error(`${code} failed. To use a browser instead: npm start -- --browser`);
}

async function startInBrowser(): Promise<void> {
  const server = await startServer({
    profile: join(CACHE, 'profile'),
    vsix: await buildVsix(),
    // Otherwise a file that opens at start-up is taken for JSON: the notebook editor is not yet known.
    settings: { 'workbench.editorAssociations': { '*.ipynb': 'jupyter-notebook' } },
  });
  const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(server.url).host}${encodeURI(TOUR)}`]]);
  const url = `${server.url}/?${new URLSearchParams({ folder: PLAYGROUND, payload })}`;
  console.log(
    `\nOpen      ${url}\nPassword  ${server.password}\n\nYour notebooks are in ${PLAYGROUND}. Ctrl+C stops the server.`,
  );
  const opener = findProgram(process.platform === 'darwin' ? 'open' : 'xdg-open');
  const hasScreen = process.platform === 'darwin' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (opener && hasScreen && process.stdout.isTTY) spawn(opener, [url], { stdio: 'ignore', detached: true }).unref();
}

main(async () => {
  const { values } = parseArgs({ options: { browser: { type: 'boolean' } } });
  cpSync(join(ROOT, 'media/examples'), PLAYGROUND, { recursive: true, force: false });
  const code = values.browser ? undefined : findProgram('code');
  await (code ? startDesktop(code) : startInBrowser());
});
