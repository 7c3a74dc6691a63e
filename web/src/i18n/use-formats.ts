import { useMemo } from 'react';
import { useLocale } from 'use-intl';

export interface Formats {
  number: (value: number) => string;
  /** With its sign, for a gain or a loss. */
  change: (value: number) => string;
  percent: (share: number) => string;
  date: (time: string) => string;
  /** Names its zone, so that nobody misreads a deadline. */
  time: (time: string) => string;
  /** To the second, for a log. */
  instant: (time: string) => string;
}

const TO_THE_MINUTE = {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'short',
} as const;

/** Times are shown in `timeZone`, or else in the device's. */
export function useFormats(timeZone?: string): Formats {
  const locale = useLocale();
  return useMemo(() => {
    const numbers = (options: Intl.NumberFormatOptions) => {
      const formatter = new Intl.NumberFormat(locale, options);
      return (value: number) => formatter.format(value);
    };
    const times = (options: Intl.DateTimeFormatOptions) => {
      const formatter = new Intl.DateTimeFormat(locale, { timeZone, ...options });
      return (time: string) => formatter.format(new Date(time));
    };
    return {
      number: numbers({ maximumFractionDigits: 2 }),
      change: numbers({ maximumFractionDigits: 2, signDisplay: 'exceptZero' }),
      percent: numbers({ style: 'percent' }),
      date: times({ dateStyle: 'medium' }),
      time: times(TO_THE_MINUTE),
      instant: times({ ...TO_THE_MINUTE, second: '2-digit' }),
    };
  }, [locale, timeZone]);
}
