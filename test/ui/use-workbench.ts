import { screenshotPath } from '../../scripts/project';
import { cleanUpAfterEach } from '../clean-up';
import { Workbench, type WorkbenchOptions } from './workbench';

/** The first run installs code-server. */
const START_MS = 20 * 60_000;

/** A window takes as long to open as several tests take to run, so suites share one. */
const shared = new Workbench();
let sharedStart: Promise<Workbench> | undefined;
after(() => shared.stop());

/** The shared workbench for the enclosing `describe`, with these files in its workspace. */
export function useWorkbench(files?: WorkbenchOptions['files']): Workbench {
  before(async function () {
    this.timeout(START_MS);
    await (sharedStart ??= shared.start());
    shared.replaceFiles(files);
    await shared.resetWindow().catch(() => shared.openWindow());
  });
  closeEditorsAfterEach(shared);
  return shared;
}

/** For a suite that needs other settings, or changes them. */
export function useOwnWorkbench(options: WorkbenchOptions): Workbench {
  const workbench = new Workbench();
  before(function () {
    this.timeout(START_MS);
    return workbench.start(options);
  });
  closeEditorsAfterEach(workbench);
  after(() => workbench.stop());
  return workbench;
}

/** A test that failed leaves a screenshot first. */
function closeEditorsAfterEach(workbench: Workbench): void {
  cleanUpAfterEach(async ({ state, title }) => {
    try {
      if (state !== 'passed') await workbench.screenshot(screenshotPath(title));
      await workbench.page.keyboard.press('Escape');
      await workbench.closeAll();
    } catch (error) {
      // The later tests get a window that works.
      await workbench.openWindow();
      throw error;
    }
  });
}
