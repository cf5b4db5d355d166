// npm start [-- --browser]: builds the extension, and opens a copy of the tour in VS Code.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleAll } from './bundle';
import { findProgram, main, ROOT } from './project';
import { isRemoteCode } from './remote-code';
import { buildVsix } from './stage';
import { CACHE } from './workbench/install';
import { startServer } from './workbench/server';

/** The user's own copies of the examples. Git ignores them, and a later start leaves them as they are. */
const PLAYGROUND = join(ROOT, 'playground');
const TOUR = join(PLAYGROUND, 'tour.ipynb');
const REMOTE_NOTE = `In a remote terminal, code cannot open a development window, so the tour opens in a browser.
To use your own VS Code instead: npm run package, then code --install-extension with the .vsix that it writes.`;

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
  const opener = findOpener();
  if (opener && process.stdout.isTTY) spawn(opener, [url], { stdio: 'ignore', detached: true }).unref();
}

/** A remote terminal's BROWSER opens the address on the user's own machine, and forwards its port. */
function findOpener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, VSCODE_IPC_HOOK_CLI } = process.env;
  if (VSCODE_IPC_HOOK_CLI) return BROWSER && findProgram(BROWSER);
  if (process.platform === 'darwin') return findProgram('open');
  return DISPLAY || WAYLAND_DISPLAY ? findProgram('xdg-open') : undefined;
}

main(async () => {
  const { values } = parseArgs({ options: { browser: { type: 'boolean' } } });
  cpSync(join(ROOT, 'media/examples'), PLAYGROUND, { recursive: true, force: false });
  const code = values.browser ? undefined : findProgram('code');
  if (code && !isRemoteCode(code, process.env)) return startDesktop(code);
  if (code) console.log(REMOTE_NOTE);
  await startInBrowser();
});
