import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Log } from '../logging/log.js';
import { MarkedMethods, type MarkedMethod } from '../marked-methods.js';
import { Sweeps } from './decorators.js';

/** Runs each `@Sweeps` method on its period, never two passes of one at once. */
@Injectable()
export class Sweeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stop = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(
    private readonly methods: MarkedMethods,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
    // Each sweep listens while it sleeps, and Node warns of a leak at eleven.
    setMaxListeners(0, this.stop.signal);
    this.loops = this.methods.find(Sweeps).map((sweep) => this.repeat(sweep));
  }

  async onModuleDestroy(): Promise<void> {
    this.stop.abort();
    await Promise.all(this.loops);
  }

  private async repeat({ name, mark, call }: MarkedMethod<{ everyMs: number }>): Promise<void> {
    const { signal } = this.stop;
    while (!signal.aborted) {
      await call().catch((err: unknown) => this.log.warn({ err, sweep: name }, 'A sweep failed, and will run again'));
      await sleep(mark.everyMs, undefined, { signal }).catch(() => undefined);
    }
  }
}
