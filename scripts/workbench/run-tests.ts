// Stands in for the VS Code executable under @vscode/test-electron: runs extension tests in code-server.
import { parseArgs } from 'node:util';
import { main, screenshotPath } from '../project';
import { openPage } from './browser';
import { startServer, STILL_SETTINGS } from './server';

/** Each test has its own time limit and prints a line, so this much silence means that the host is gone. */
const SILENCE_MS = 600_000;

/** The web workbench's own file system in memory. */
const VIRTUAL_FOLDER = 'tmp:/';

/** These tests look at no picture, so little need be drawn. */
const SMALL_WINDOW = { width: 800, height: 500 };

/** Marks the suite's lines among all that the workbench logs. */
const REPORT = /\[suite\] ?([^]*)/;

main(async () => {
  const { values, positionals } = parseArgs({ strict: false });
  const profile = String(values['user-data-dir']);
  const release = values.oldest ? 'oldest' : 'current';
  const server = await startServer({ profile, release, settings: STILL_SETTINGS });
  const page = await openPage(server);
  await page.setViewportSize(SMALL_WINDOW);
  const paths = ['extensionDevelopmentPath', 'extensionTestsPath'];
  const payload = paths.map((name) => [name, `vscode-remote://${new URL(server.url).host}${values[name]}`]);
  const query = { folder: values.virtual ? VIRTUAL_FOLDER : positionals[0], payload: JSON.stringify(payload) };

  const screenshots: Promise<unknown>[] = [];
  const code = await new Promise<number>((resolve, reject) => {
    const watchdog = setTimeout(() => reject(new Error('The extension host fell silent.')), SILENCE_MS);
    const log = (level: string, parts: unknown[]): void => {
      const line = REPORT.exec(parts.join(' '))?.[1];
      if (line !== undefined) watchdog.refresh();
      if (line?.includes('✘')) screenshots.push(page.screenshot({ path: screenshotPath(line) }).catch(() => undefined));
      if (line !== undefined || process.env.ORDINAL_VERBOSE) console.log(line ?? `${level}: ${parts.join(' ')}`);
    };
    page.once('crash', () => reject(new Error('The page crashed.')));
    Promise.all([page.exposeFunction('codeAutomationLog', log), page.exposeFunction('codeAutomationExit', resolve)])
      .then(() => page.goto(`${server.url}/?${new URLSearchParams(query)}`, { timeout: SILENCE_MS }))
      .catch(reject);
  });
  await Promise.all(screenshots);
  await page.context().browser()!.close();
  process.exit(code);
});
