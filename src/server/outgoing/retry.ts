import { after, DAY_MS, MINUTE_MS } from '../identity/durations.js';
import type { CallFailure } from './call-failure.js';

const FIRST_PAUSE_MS = 2000;
const LONGEST_PAUSE_MS = 5 * MINUTE_MS;

/** `Retry-After` is a number of seconds or a date. More than a day is taken for a mistake. */
export function readRetryAfter(header: string | undefined, now: Date): number | undefined {
  if (header === undefined) return undefined;
  const milliseconds = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now.getTime();
  return milliseconds > 0 ? Math.min(milliseconds, DAY_MS) : undefined;
}

/** The pause doubles with each failure in a row, and is shortened at random so that a backlog spreads out. */
export function nextAttemptAt(now: Date, failures: number, { reply }: CallFailure, random = Math.random): Date {
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), LONGEST_PAUSE_MS) * (1 - random() / 4);
  return after(now, Math.max(Math.round(pause), reply.retryAfterMs ?? 0));
}
