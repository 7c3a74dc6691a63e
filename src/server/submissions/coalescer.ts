import { setImmediate as nextTurn } from 'node:timers/promises';
import { isOutage } from '../infrastructure/database/outage.js';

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

  /** `runBatch` gives a function from each input's index to its output. If it fails, it must have done nothing. */
  constructor(private readonly runBatch: (inputs: Input[]) => Promise<(index: number) => Output>) {}

  run(input: Input): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ input, resolve, reject });
      if (this.isRunning) return;
      this.isRunning = true;
      void this.drain();
    });
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      // Requests read from the network in this same turn of the event loop can still join.
      await nextTurn();
      const batch = this.waiting.splice(0, LARGEST_BATCH);
      await this.settle(batch).catch((outage: unknown) => {
        // Those behind would meet the same outage, each batch after a time-out of its own.
        for (const waiter of [...batch, ...this.waiting.splice(0)]) waiter.reject(outage);
      });
    }
    this.isRunning = false;
  }

  /** Any failure but an outage may be one input's fault, so the batch is halved until that input fails alone. */
  private async settle(batch: Waiter<Input, Output>[]): Promise<void> {
    try {
      const outputAt = await this.runBatch(batch.map(({ input }) => input));
      batch.forEach((waiter, index) => waiter.resolve(outputAt(index)));
    } catch (error) {
      if (isOutage(error)) throw error;
      if (batch.length === 1) return batch[0]?.reject(error);
      const half = Math.floor(batch.length / 2);
      await this.settle(batch.slice(0, half));
      await this.settle(batch.slice(half));
    }
  }
}
