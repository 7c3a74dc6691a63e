import { once } from 'node:events';
import { waitAtMost } from '../../infrastructure/patience.js';

const STEP_PATIENCE_MS = 20_000;

/** The parts of a process, which are stopped in the reverse of the order in which they started. */
export class Lifetime {
  /**
   * Resolves when the process is told to stop, or its parent has gone. Further signals are ignored, because
   * `npm start` passes on a Ctrl-C that the terminal has already delivered.
   */
  readonly ended: Promise<unknown>;
  private readonly stops: (() => Promise<unknown>)[] = [];

  constructor() {
    const signalled = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
    this.ended = Promise.race([signalled, once(process, 'disconnect')]);
  }

  /** Runs `work`, and then stops whatever it started, even if it failed. */
  static async of(work: (lifetime: Lifetime) => Promise<unknown>): Promise<void> {
    const lifetime = new Lifetime();
    try {
      await work(lifetime);
    } finally {
      for (const stop of lifetime.stops.toReversed()) await waitAtMost(STEP_PATIENCE_MS, stop());
    }
  }

  atEnd(stop: () => Promise<unknown>): void {
    this.stops.push(stop);
  }
}
