interface Waiter<Input, Output> {
  readonly input: Input;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

const LARGEST_BATCH = 100;

/**
 * Gathers the calls that arrive while one batch is under way into the next. A lone call waits for nothing, and under
 * load many share one round trip and one flush to disk.
 */
export class Coalescer<Input, Output> {
  private readonly waiting: Waiter<Input, Output>[] = [];
  private isRunning = false;

  /** `runBatch` gives a function from each input's index to its output. */
  constructor(private readonly runBatch: (inputs: Input[]) => Promise<(index: number) => Output>) {}

  run(input: Input): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ input, resolve, reject });
      if (this.isRunning) return;
      this.isRunning = true;
      // Requests read from the network in this same turn of the event loop can still join.
      setImmediate(() => void this.drain());
    });
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      const batch = this.waiting.splice(0, LARGEST_BATCH);
      try {
        const outputAt = await this.runBatch(batch.map(({ input }) => input));
        batch.forEach((waiter, index) => waiter.resolve(outputAt(index)));
      } catch (error) {
        // Those behind would meet the same outage, each batch after a time-out of its own.
        for (const waiter of [...batch, ...this.waiting.splice(0)]) waiter.reject(error);
      }
    }
    this.isRunning = false;
  }
}
