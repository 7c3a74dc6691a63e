import { isLanguageTag } from '../fields.js';

/** The browser's first choice. Browsers list their languages in order, so the weights add nothing. */
export function preferredLocale(acceptLanguage = ''): string {
  const first = acceptLanguage.split(/[,;]/, 1)[0]?.trim() ?? '';
  return isLanguageTag(first) ? first : 'en';
}
