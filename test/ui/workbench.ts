// Drives the real workbench, with the built .vsix installed, as a user would. It works with or without mocha.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Frame, Locator, Page } from 'playwright-core';
import { scratchFolder } from '../../scripts/project';
import { buildVsix } from '../../scripts/stage';
import { openPage, WINDOW } from '../../scripts/workbench/browser';
import { type Server, type ServerOptions, startServer, STILL_SETTINGS } from '../../scripts/workbench/server';
import { type CellSpec, ipynb } from '../ipynb';
import { until } from '../until';

export { until };

export interface WorkbenchOptions extends Pick<ServerOptions, 'settings' | 'untrusted'> {
  /** The workspace's files, by path. */
  files?: Record<string, string | Uint8Array>;
  /** Device pixels to a CSS pixel. */
  scale?: number;
}

/** Each theme's label, and the class that it gives the workbench and a webview. */
const THEMES = {
  light: ['Light Modern', 'vs', 'vscode-light'],
  dark: ['Dark Modern', 'vs-dark', 'vscode-dark'],
  'high-contrast': ['Dark High Contrast', 'hc-black', 'vscode-high-contrast'],
  'high-contrast-light': ['Light High Contrast', 'hc-light', 'vscode-high-contrast-light'],
};

export class Workbench {
  /** The workspace, alone in a scratch folder: `../x` is outside it. */
  readonly folder = join(scratchFolder(), 'workspace');
  readonly profile = scratchFolder();
  page!: Page;
  server!: Server;
  private scale?: number;
  private notebooks = 0;

  async start(options: WorkbenchOptions = {}): Promise<this> {
    mkdirSync(this.folder);
    this.replaceFiles(options.files);
    this.server = await startServer({
      ...options,
      profile: this.profile,
      release: process.env.ORDINAL_OLDEST ? 'oldest' : 'current',
      vsix: process.env.ORDINAL_VSIX ?? (await buildVsix()),
      settings: {
        ...STILL_SETTINGS,
        'files.hotExit': 'off',
        'workbench.editor.enablePreview': false,
        ...options.settings,
      },
    });
    this.scale = options.scale;
    await this.openWindow();
    return this;
  }

  /** A new browser on the workspace, in place of any earlier one. It restores no editor. */
  async openWindow(): Promise<void> {
    await this.page?.context().browser()!.close();
    this.page = await openPage(this.server, this.scale);
    this.page.setDefaultTimeout(90_000);
    await this.page.goto(`${this.server.url}/?${new URLSearchParams({ folder: this.folder })}`);
    await this.ready();
  }

  /** Until the extensions are known, an .ipynb would open as JSON. */
  async ready(): Promise<void> {
    await this.page.waitForFunction('window.driver');
    await this.page.evaluate('window.driver.whenWorkbenchRestored()');
    await this.offer('>New ordinal notebook', 'New ordinal notebook', 'waitFor');
    await this.page.keyboard.press('Escape');
  }

  async stop(): Promise<void> {
    await this.page?.context().browser()!.close();
    this.server?.stop();
  }

  /** Leaves the workspace with these files and no others. */
  replaceFiles(files: WorkbenchOptions['files'] = {}): void {
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  /** Puts back the size, the theme and the side bar of a new window. */
  async resetWindow(): Promise<void> {
    await this.resize(WINDOW.width, WINDOW.height);
    if (!(await this.page.locator('.monaco-workbench.vs').count())) await this.setTheme('light');
    await this.showSideBar(true);
  }

  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  /** The text box of the palette, of a quick pick or of an input box. */
  get input(): Locator {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  /** The row of the open quick pick with exactly this label. */
  choice(label: string): Locator {
    const name = this.page.locator('.label-name').getByText(label, { exact: true });
    return this.page.locator('.quick-input-list .monaco-list-row').filter({ has: name }).first();
  }

  /** An open palette does not refresh, and it shuts when an editor takes the focus late. So it is reopened as needed. */
  private async offer(query: string, label: string, action: 'waitFor' | 'click'): Promise<void> {
    await until(async () => {
      if (await this.input.isVisible()) await this.input.press('Escape', { timeout: 2000 });
      await this.page.keyboard.press('F1');
      await this.input.fill(query, { timeout: 3000 });
      await this.choice(label)[action]({ timeout: 5000 });
      return true;
    });
  }

  /** Runs the palette's entry with exactly this title, such as `View: Close All Editors`. */
  async command(title: string): Promise<void> {
    await this.offer(`>${title}`, title, 'click');
  }

  /** Opens a file of the workspace. */
  async open(path: string): Promise<void> {
    const name = path.split('/').pop()!;
    await this.offer(join(this.folder, path), name, 'click');
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
    if (name.endsWith('.ipynb'))
      await this.page.locator('.notebookOverlay .cell-list-container .monaco-list-row:visible').first().waitFor();
    else await this.page.locator('.editor-instance .view-line').first().waitFor();
  }

  /** Saves the cells as a notebook, opens it, and returns its path. */
  async openNotebook(cells: CellSpec[], path = `notebook-${++this.notebooks}.ipynb`): Promise<string> {
    this.write(path, ipynb(cells));
    await this.open(path);
    return path;
  }

  /** Presses Run All, and does not wait for the cells. */
  async runAll(): Promise<void> {
    await this.page.locator('.kernel-label:visible', { hasText: 'Ordinal' }).waitFor();
    await this.page.getByRole('button', { name: 'Run All' }).click();
  }

  /** Elements in the outputs of the one open notebook: `output('.ordinal')` is each result. */
  output(selector = '.output'): Locator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame').locator(selector);
  }

  /** The frame that holds the outputs, to run a script in. */
  async outputFrame(): Promise<Frame> {
    return (await (await this.output('body').elementHandle())!.ownerFrame())!;
  }

  get hover(): Locator {
    return this.page.locator('.monaco-hover:not(.hidden):visible');
  }

  /** A run that is just ending makes its notebook dirty once more, so saving is repeated as needed. */
  async save(): Promise<void> {
    await until(async () => {
      await this.command('File: Save');
      await this.page.locator('.tab.active:not(.dirty)').waitFor({ timeout: 5000 });
      return true;
    }, 'the editor to be saved');
  }

  /** Answers the open save dialog with a path in the workspace, and returns the path that it had suggested. */
  async saveAs(path: string): Promise<string> {
    await this.input.waitFor();
    const suggested = await until(async () => /^\/.*\.\w+$/.exec(await this.input.inputValue())?.[0]);
    await until(async () => {
      await this.input.fill(join(this.folder, path), { timeout: 3000 });
      await this.input.press('Enter', { timeout: 3000 });
      await this.input.waitFor({ state: 'hidden', timeout: 3000 });
      return true;
    });
    return suggested;
  }

  /** Closes every editor and drops its edits. */
  async closeAll(): Promise<void> {
    const tabs = this.page.locator('.tabs-container .tab');
    await until(async () => {
      const count = await tabs.count();
      if (count === 0) return true;
      await this.command('View: Revert and Close Editor');
      await tabs.nth(count - 1).waitFor({ state: 'detached', timeout: 5000 });
      return count === 1 && (await tabs.count()) === 0;
    }, 'the editors to close');
  }

  async setTheme(theme: keyof typeof THEMES): Promise<void> {
    const [label, workbenchClass, webviewClass] = THEMES[theme];
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder(/Color Theme/i).fill(label);
    await this.choice(label).click();
    await this.page.locator(`.monaco-workbench.${workbenchClass}`).waitFor();
    if (await this.page.locator('iframe.webview.ready').count())
      await this.output(`body[data-vscode-theme-kind=${webviewClass}]`).waitFor({ state: 'attached' });
  }

  /** The size of the whole window. An output is about 130 pixels narrower, once the side bar is hidden. */
  async resize(width: number, height = WINDOW.height): Promise<void> {
    await this.page.setViewportSize({ width, height });
    await until(async () => (await this.page.locator('.part.statusbar').boundingBox())?.width === width);
  }

  async showSideBar(isShown: boolean): Promise<void> {
    if ((await this.page.locator('.part.sidebar').isVisible()) !== isShown)
      await this.command('View: Toggle Primary Side Bar Visibility');
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path, animations: 'disabled' });
  }
}
