import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { LANGUAGES } from './languages.js';

function flatten(value: unknown, path: string): [string, string][] {
  return typeof value === 'string'
    ? [[path, value]]
    : Object.entries(value!).flatMap(([key, child]) => flatten(child, `${path}.${key}`));
}

function catalogueOf(language: string) {
  const folder = join(__dirname, 'catalogues', language);
  const files = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return Object.fromEntries(
    files.flatMap((name) => flatten(JSON.parse(readFileSync(join(folder, name), 'utf8')), name.slice(0, -5))),
  );
}

function valuesIn(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => [
    ...(element.type !== 0 && 'value' in element ? [element.value] : []),
    ...('options' in element ? Object.values(element.options).flatMap(({ value }) => valuesIn(value)) : []),
  ]);
}

const shapeOf = (language: string) =>
  Object.fromEntries(
    Object.entries(catalogueOf(language)).map(([key, text]) => [key, [...new Set(valuesIn(parse(text)))].sort()]),
  );

test.each(Object.keys(LANGUAGES).filter((language) => language !== 'en'))(
  '%s has every English key and no other, with the same values',
  (language) => {
    expect(shapeOf(language)).toEqual(shapeOf('en'));
  },
);

test('no Persian message is left in English, but for names of formats', () => {
  const latin = Object.values(catalogueOf('fa')).filter(
    (text) => /[a-z]/i.test(text.replaceAll(/\{.*?\}/g, '')) && !/\p{Script=Arabic}/u.test(text),
  );
  expect(latin.filter((text) => !/^[A-Z]+$/.test(text))).toEqual([]);
});
