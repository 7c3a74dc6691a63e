import { existsSync, readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';

const THREADS = '/proc/self/task';

/** Lowers this process's priority, so that the API comes first where they share a processor. */
export function yieldToSubmissions(nice: number): void {
  // Linux keeps a priority for each thread, and V8 compiles and collects garbage on threads of its own.
  const threads = existsSync(THREADS) ? readdirSync(THREADS).map(Number) : [0];
  for (const thread of threads) {
    try {
      setPriority(thread, Math.max(getPriority(thread), nice));
    } catch {
      // It has just ended.
    }
  }
}
