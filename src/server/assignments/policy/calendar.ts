import { DateTime } from 'luxon';

/** Which end of a span a time marks. A doubtful time is read so that students get the longer span. */
export type Edge = 'start' | 'end';

/** The last leaves room to extend and to shift a time without its year gaining a fifth digit. */
export const YEARS = { first: 1970, last: 9000 };

const DATE_ALONE = /^\d{4}-\d\d-\d\d$/;
const HAS_OFFSET = /T.*(Z|[+-]\d\d(:?\d\d)?)$/i;
const WRITTEN_TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d.*)?$/;

/**
 * Reads an ISO 8601 time. Without an offset it is what the clocks show in `timeZone`, and a date alone is that day's
 * first or last moment. A time that the clocks skip in spring moves forward with them.
 */
export function readTime(text: string, timeZone: string, edge: Edge): Date | null {
  const time = DateTime.fromISO(text, { zone: timeZone });
  if (!WRITTEN_TIME.test(text) || !time.isValid || time.year < YEARS.first || time.year > YEARS.last) return null;
  if (DATE_ALONE.test(text)) return (edge === 'start' ? time : time.endOf('day')).toJSDate();
  if (HAS_OFFSET.test(text)) return time.toJSDate();
  const readings = time.getPossibleOffsets().map((reading) => reading.toMillis());
  return new Date(edge === 'start' ? Math.min(...readings) : Math.max(...readings));
}

/** The same time on the clock, `days` later, and in another zone if one is given. */
export function shiftDays(time: Date, days: number, timeZone: string, toTimeZone = timeZone): Date {
  return DateTime.fromJSDate(time, { zone: timeZone })
    .plus({ days })
    .setZone(toTimeZone, { keepLocalTime: true })
    .toJSDate();
}

/** Days begun since `from`. A day ends at the same time on the clock, so one may last 23 or 25 hours. */
export function daysBegun(from: Date, to: Date, timeZone: string): number {
  if (to <= from) return 0;
  const inZone = (time: Date): DateTime => DateTime.fromJSDate(time, { zone: timeZone });
  return Math.ceil(inZone(to).diff(inZone(from), 'days').days);
}
