import { chromium, type Page } from 'playwright-core';
import { findProgram } from '../project';
import type { Server } from './server';

/** The tests need nothing but loopback. */
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
];

/** Opens the way for extension tests and for `window.driver`. */
export const DRIVER_ARGS = ['--vscode-option', 'enable-smoke-test-driver'];

export function findChromium(): string | undefined {
  const mac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return process.env.ORDINAL_CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome', mac);
}

/** A blank page in a new headless Chromium that has signed in to the server. */
export async function openPage(server: Server, scale = 1): Promise<Page> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Found no Chromium. Install it, or set ORDINAL_CHROMIUM to its path.');
  const browser = await chromium.launch({ executablePath, args: [...OFFLINE, '--disable-gpu'] });
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, deviceScaleFactor: scale });
  const response = await fetch(`${server.url}/login`, {
    method: 'POST',
    body: new URLSearchParams({ password: server.password }),
    redirect: 'manual',
  });
  const [, name, value] = /^([^=]+)=([^;]*)/.exec(response.headers.get('set-cookie') ?? '') ?? [];
  if (!name) throw new Error('code-server refused its own password.');
  await context.addCookies([{ name, value, url: server.url }]);
  return context.newPage();
}
