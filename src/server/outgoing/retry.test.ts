import { CallFailure } from './call-failure.js';
import { nextAttemptAt, readRetryAfter } from './retry.js';

const now = new Date('2030-01-01T00:00:00Z');
const pause = (failures: number, random: number, retryAfterMs?: number) =>
  nextAttemptAt(now, failures, new CallFailure('busy', '', { retryAfterMs }), () => random).getTime() - now.getTime();

it.each([
  ['120', 120_000],
  ['Tue, 01 Jan 2030 00:01:00 GMT', 60_000],
  ['9999999999999999999999', 86_400_000],
  ['Mon, 31 Dec 2029 00:00:00 GMT', undefined],
  ['-5', undefined],
  ['soon', undefined],
])('Retry-After: %s is %s ms', (header, expected) => {
  expect(readRetryAfter(header, now)).toBe(expected);
});

it('doubles from two seconds to five minutes, less up to a quarter, and is never sooner than was asked', () => {
  expect([1, 2, 8, 9, 5000].map((failures) => pause(failures, 0))).toEqual([2000, 4000, 256_000, 300_000, 300_000]);
  expect(pause(1, 1)).toBe(1500);
  expect([pause(1, 0, 60_000), pause(9, 0, 60_000)]).toEqual([60_000, 300_000]);
});
