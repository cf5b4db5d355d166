/** The cells that are running now. An output names its run, and its renderer asks here whether that is still going. */
export class LiveRuns {
  private readonly endings = new Map<string, Promise<unknown>>();

  /** Gives `run` a new id, which is live until it has ended. */
  async track<Value>(run: (id: string) => Promise<Value>): Promise<Value> {
    const id = crypto.randomUUID();
    const ending = run(id);
    this.endings.set(id, ending);
    try {
      return await ending;
    } finally {
      this.endings.delete(id);
    }
  }

  /** Resolves at once for a run that is not live. */
  async ended(id: string): Promise<void> {
    await Promise.allSettled([this.endings.get(id)]);
  }
}
