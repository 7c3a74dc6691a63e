import { pool, type Pool, type WorkerPoolOptions } from 'workerpool';
import type { Outcome, perform, Task } from './tasks.js';

const IDLE_MS = 300_000;

/** A queue of tasks, with processes of its own that start on demand and end when idle. */
export class Lane {
  inHand = 0;
  private processes?: Pool;
  private idleTimer?: NodeJS.Timeout;

  constructor(
    private readonly script: string,
    private readonly options: WorkerPoolOptions,
  ) {}

  async send(task: Task): Promise<Outcome> {
    clearTimeout(this.idleTimer);
    this.inHand++;
    try {
      return await (this.processes ??= pool(this.script, this.options)).exec<typeof perform>('perform', [task]);
    } finally {
      if (--this.inHand === 0) this.idleTimer = setTimeout(() => void this.endProcesses(), IDLE_MS).unref();
    }
  }

  async endProcesses(): Promise<void> {
    const { processes } = this;
    this.processes = undefined;
    clearTimeout(this.idleTimer);
    await processes?.terminate(true);
  }
}
