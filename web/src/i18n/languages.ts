/** Each language under its own name. */
export const LANGUAGES = { en: 'English', es: 'Español', fa: 'فارسی' } as const;

export type Language = keyof typeof LANGUAGES;

export function languageOf(tag: string): Language {
  const primary = tag.toLowerCase().split(/[-_]/)[0] ?? '';
  return Object.hasOwn(LANGUAGES, primary) ? (primary as Language) : 'en';
}

/** The locale for dates and numbers: the user's region is kept where it goes with the language shown. */
export function formattingLocale(tag: string): string {
  try {
    const { language, baseName } = new Intl.Locale(tag);
    return language === languageOf(tag) ? baseName : languageOf(tag);
  } catch {
    return languageOf(tag);
  }
}

/** Choosing Spanish in a browser set to Mexico must keep the region, which decides how `1,250` is read. */
export function withRegion(language: Language, browserTags: readonly string[]): string {
  return browserTags.find((tag) => tag.split('-')[0] === language) ?? language;
}
