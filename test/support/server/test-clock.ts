import { Clock } from '../../../src/server/infrastructure/clock.js';

/** Tells the real time until it is set or advanced, and then stands still. */
export class TestClock extends Clock {
  private fixed?: number;

  override now(): Date {
    return new Date(this.fixed ?? Date.now());
  }

  set(time: Date | string): void {
    this.fixed = new Date(time).getTime();
  }

  advance(milliseconds: number): void {
    this.fixed = this.now().getTime() + milliseconds;
  }

  reset(): void {
    this.fixed = undefined;
  }
}
