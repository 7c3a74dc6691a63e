import { formattingLocale, languageOf, withRegion } from './languages.js';

test.each([
  ['es-MX', 'es', 'es-MX'],
  ['FA-ir', 'fa', 'fa-IR'],
  ['de-DE', 'en', 'en'],
  ['es-a1', 'es', 'es'],
  ['constructor', 'en', 'en'],
  ['', 'en', 'en'],
])('"%s" is shown in %s and formatted as %s', (tag, language, locale) => {
  expect([languageOf(tag), formattingLocale(tag)]).toEqual([language, locale]);
});

test("choosing a language keeps the browser's region for it", () => {
  expect(withRegion('es', ['en-US', 'es-MX'])).toBe('es-MX');
  expect(withRegion('fa', ['en-US', 'es-MX'])).toBe('fa');
});
