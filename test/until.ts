/** Polls until `probe` gives something truthy, and returns that. A probe that throws, as an assertion does, is retried. */
export async function until<T>(probe: () => T | PromiseLike<T>, what = String(probe)): Promise<NonNullable<T>> {
  const deadline = Date.now() + 90_000;
  for (;;) {
    let failure = new Error(`Gave up waiting for ${what}`);
    try {
      const value = await probe();
      if (value) return value;
    } catch (error) {
      failure = error as Error;
    }
    if (Date.now() > deadline) throw failure;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
