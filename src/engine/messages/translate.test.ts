import { en } from './en/index.js';
import { es } from './es/index.js';
import { fa } from './fa/index.js';
import { decimalMark, localize } from './locale.js';
import { message } from './message.js';
import { translate } from './translate.js';

const placeholders = (wording) => [...new Set(Array.from(wording.matchAll(/\{(\w+)[:}]/g), ([, name]) => name))].sort();
const outline = (catalogue) =>
  Object.fromEntries(Object.entries(catalogue).map(([key, wording]) => [key, placeholders(wording)]));

test.each([
  ['Spanish', es],
  ['Persian', fa],
])('%s has every key, with the same values in it', (_, catalogue) => {
  expect(outline(catalogue)).toEqual(outline(en));
});

test('counts choose their word, lists are joined, and messages nest', () => {
  const arity = (wanted) => translate(message('expression.arity', { name: 'f', wanted, given: 3 }), 'en');
  expect(arity(1)).toContain('1 argument,');
  expect(arity(2)).toContain('2 arguments,');
  const suggestion = message('suggest.all', { names: { or: ['a', 'b', 'c'] } });
  expect(translate(message('expression.unknownName', { name: '{suggestion}', suggestion }), 'es')).toBe(
    'unknown name {suggestion}. Use a, b or c.',
  );
});

test("an author's text falls back from the locale to its language, then to English", () => {
  const text = { de: 'Platte', en: 'Plate', es: 'Placa', 'es-MX': 'Lámina' };
  const locales = ['es-MX', 'es-AR', 'fa', 'constructor'];
  expect(locales.map((locale) => localize(text, locale))).toEqual(['Lámina', 'Placa', 'Plate', 'Plate']);
});

test('the decimal mark follows the region too', () => {
  expect(['en', 'es', 'es-MX', 'de', 'fa', 'not a tag'].map(decimalMark).join('')).toBe('.,.,..');
});
