/**
 * Runs `cleanUp` after each test of the enclosing suite. Mocha drops all later tests once an `afterEach` fails, so a failure is kept
 * back, and fails the suite after its last test.
 */
export function cleanUpAfterEach(cleanUp: (test: Mocha.Test) => Promise<void>, hooks = { afterEach, after }): void {
  const failures: string[] = [];
  let limit: number | undefined;
  hooks.afterEach(async function () {
    const test = this.currentTest!;
    // Mocha's own time limit would fail the hook too, so it is kept here instead.
    limit ??= this.timeout();
    this.timeout(0);
    let timer;
    const tooLong = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error('it did not end')), limit);
    });
    try {
      await Promise.race([cleanUp(test), tooLong]);
    } catch (error) {
      failures.push(`The clean-up after "${test.fullTitle()}" failed: ${(error as Error).message}`);
    } finally {
      clearTimeout(timer);
    }
  });
  hooks.after('every clean-up', () => {
    if (failures.length > 0) throw new Error(failures.join('\n'));
  });
}
