import { constants, getPriority, setPriority } from 'node:os';

/** Lowers this process's priority, so that the API comes first where they share a processor. */
export function yieldToSubmissions(): void {
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
}
