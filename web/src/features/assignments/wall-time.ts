import { parseAbsolute, toCalendarDateTime } from '@internationalized/date';

/** What the clocks show in `timeZone`, as a `datetime-local` input holds it. The server reads it back in that zone. */
export function toWallTime(time: string | null, timeZone: string): string {
  return time ? toCalendarDateTime(parseAbsolute(time, timeZone)).toString().slice(0, 16) : '';
}
