import { Gauge, Registry } from 'prom-client';

/** The figures served at /metrics. A feature adds its own from the constructor of an API provider. */
export class Metrics {
  readonly registry = new Registry();

  /** A figure read at each scrape. If it cannot be read it shows as NaN, and the other figures are still served. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    const collect = async (): Promise<void> => {
      try {
        gauge.set(await read());
      } catch {
        gauge.set(NaN);
      }
    };
    const gauge = new Gauge({ name: `varignon_${name}`, help, registers: [this.registry], collect });
  }
}
