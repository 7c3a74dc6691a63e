import type { Text } from './message.js';

export const LANGUAGES = ['en', 'es', 'fa'] as const;
export type Language = (typeof LANGUAGES)[number];

function primaryTag(locale: string): string {
  return locale.toLowerCase().replace(/[-_].*/s, '');
}

/** The language in which to address someone with this locale (`es-MX`, `fa_IR`): English where there is no other. */
export function languageOf(locale: string): Language {
  const tag = primaryTag(locale);
  return LANGUAGES.find((language) => language === tag) ?? 'en';
}

export function isRightToLeft(locale: string): boolean {
  return languageOf(locale) === 'fa';
}

/** Picks from an author's text by the whole locale, then its language, then English, then whatever there is. */
export function localize(text: Text, locale: string): string {
  if (typeof text === 'string') return text;
  const tag = [locale, primaryTag(locale), 'en'].find((candidate) => Object.hasOwn(text, candidate));
  return (tag === undefined ? Object.values(text)[0] : text[tag]) ?? '';
}

const decimalMarks = new Map<string, ',' | '.'>([['en', '.']]);
const MOST_CACHED_LOCALES = 256;

/** The mark that this locale writes before decimals, among Latin digits. */
export function decimalMark(locale: string): ',' | '.' {
  let mark = decimalMarks.get(locale);
  if (!mark) {
    mark = writesDecimalComma(locale) ? ',' : '.';
    if (decimalMarks.size < MOST_CACHED_LOCALES) decimalMarks.set(locale, mark);
  }
  return mark;
}

function writesDecimalComma(locale: string): boolean {
  try {
    return new Intl.NumberFormat([locale.replace('_', '-'), 'en'], { numberingSystem: 'latn' }).format(0.5) === '0,5';
  } catch {
    return false; // Not a language tag at all.
  }
}
