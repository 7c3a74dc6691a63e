import { Gauge, Registry } from 'prom-client';
import { waitAtMost } from './patience.js';

/** Prometheus gives up on a whole scrape after ten seconds, and a silent database is when the figures matter most. */
const PATIENCE_MS = 6000;

/** The figures served at /metrics. A feature adds its own from the constructor of an API provider. */
export class Metrics {
  readonly registry = new Registry();

  /** A figure read at each scrape. One that cannot be read in time shows as NaN, and the others are still served. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    const collect = async (): Promise<void> => {
      try {
        gauge.set((await waitAtMost(PATIENCE_MS, Promise.resolve(read()))) ?? NaN);
      } catch {
        gauge.set(NaN);
      }
    };
    const gauge = new Gauge({ name: `varignon_${name}`, help, registers: [this.registry], collect });
  }
}
