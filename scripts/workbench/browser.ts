import { chromium, type Page } from 'playwright-core';
import { findProgram } from '../project';
import type { Server } from './server';

export const WINDOW = { width: 1280, height: 900 };

/** The tests need nothing but loopback. */
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
];

/**
 * Extension tests and `window.driver` need this option, and older code-servers have no flag for it. So it goes into the
 * page's configuration, before the workbench reads that.
 */
const ENABLE_DRIVER = `if (window === top) new MutationObserver((_, observer) => {
  const data = document.getElementById('vscode-workbench-web-configuration')?.dataset;
  if (!data) return;
  data.settings = JSON.stringify({ ...JSON.parse(data.settings), developmentOptions: { enableSmokeTestDriver: true } });
  observer.disconnect();
}).observe(document, { childList: true, subtree: true });`;

export function findChromium(): string | undefined {
  const mac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return process.env.ORDINAL_CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome', mac);
}

/** A blank page in a new headless Chromium that has signed in to the server. */
export async function openPage(server: Server, scale = 1): Promise<Page> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Found no Chromium. Install it, or set ORDINAL_CHROMIUM to its path.');
  const browser = await chromium.launch({ executablePath, args: [...OFFLINE, '--disable-gpu'] });
  const context = await browser.newContext({
    viewport: WINDOW,
    deviceScaleFactor: scale,
    // Compressing the workbench's 20 MB of script takes longer than sending it over loopback.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
  });
  const response = await fetch(`${server.url}/login`, {
    method: 'POST',
    body: new URLSearchParams({ password: server.password }),
    redirect: 'manual',
  });
  const [, name, value] = /^([^=]+)=([^;]*)/.exec(response.headers.get('set-cookie') ?? '') ?? [];
  if (!name) throw new Error('code-server refused its own password.');
  await context.addCookies([{ name, value, url: server.url }]);
  await context.addInitScript(ENABLE_DRIVER);
  return context.newPage();
}
