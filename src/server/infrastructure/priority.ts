import { getPriority, setPriority } from 'node:os';

/** Lowers this process's priority, so that the API comes first where they share a processor. */
export function yieldToSubmissions(nice: number): void {
  setPriority(Math.max(getPriority(), nice));
}
