import { authoring } from './authoring/index.js';
import { en } from './en/index.js';
import { es } from './es/index.js';
import { fa } from './fa/index.js';
import { decimalMark, languageOf, localize, type Language } from './locale.js';
import type { Message, MessageValue } from './message.js';

type Catalogue = Readonly<Record<string, string | undefined>>;

const CATALOGUES: Record<Language, Catalogue> = { en, es, fa };
const AUTHORING: Catalogue = authoring;

/** `{name}` shows a value. `{count:member|members}` picks a word by a number, or by the length of a list. */
const PLACEHOLDER = /\{(\w+)(?::([^{}|]*)\|([^{}|]*))?\}/g;

export function translate({ key, values = {} }: Message, locale: string): string {
  const translated = CATALOGUES[languageOf(locale)][key];
  const wording = translated ?? AUTHORING[key] ?? key;
  const localeOfWording = translated === undefined ? 'en' : locale;
  return wording.replace(PLACEHOLDER, (whole, name: string, one?: string, many?: string) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined) return whole;
    if (one === undefined || many === undefined) return show(value, localeOfWording);
    return (isList(value) ? value.length : value) === 1 ? one : many;
  });
}

function isList(value: MessageValue): value is readonly MessageValue[] {
  return Array.isArray(value);
}

function show(value: MessageValue, locale: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(Number(value.toPrecision(10))).replace('.', decimalMark(locale));
  if (isList(value)) return join(value, 'conjunction', locale);
  if ('or' in value) return join(value.or, 'disjunction', locale);
  return 'text' in value ? localize(value.text, locale) : translate(value, locale);
}

function join(values: readonly MessageValue[], type: Intl.ListFormatType, locale: string): string {
  const language = languageOf(locale);
  const format = new Intl.ListFormat(language === 'en' ? 'en-GB' : language, { type });
  return format.format(values.map((value) => show(value, locale)));
}
