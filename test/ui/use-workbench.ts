import { screenshotPath } from '../../scripts/project';
import { cleanUpAfterEach } from '../clean-up';
import { Workbench, type WorkbenchOptions } from './workbench';

/** One workbench for the enclosing `describe`. Editors close after each test, and a failure leaves a screenshot. */
export function useWorkbench(options?: WorkbenchOptions): Workbench {
  const workbench = new Workbench();
  before(function () {
    this.timeout(20 * 60_000); // The first run installs code-server.
    return workbench.start(options);
  });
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
  after(() => workbench.stop());
  return workbench;
}
