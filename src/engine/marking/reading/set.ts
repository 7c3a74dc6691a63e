import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import type { Answer } from '../../problems/problem.js';
import { foldWord, wordSet } from './normalize.js';
import { excerpt, unreadable, type Reading } from './reading.js';

const NONE = wordSet(
  'none no nothing nil empty ninguno ninguna ningún nada vacío keine aucun aucune هیچ هیچکدام هیچیک ندارد',
);

const FILLERS = wordSet(`and only just the is are there member members bar bars zero force zfm 0
  y e solo la las el los son es hay barra barras miembro miembros elemento elementos de fuerza cero nula
  und et و فقط عضو عضوی اعضای عضوهای میله کدام یک صفر نیرویی صفرنیرویی هستند است`);

const NOTHING = /^(?:[-0∅Øø]|[([{] ?[)\]}]|n\/a|zero|cero|صفر)\.?$/i;

const cache = new WeakMap<readonly string[], ReadonlyMap<string, string>>();

/** Each name in lower case, and a member's with its ends swapped, unless that is another's. */
function spellingsOf(names: readonly string[]): ReadonlyMap<string, string> {
  let spellings = cache.get(names);
  if (!spellings) {
    const exact = names.map((name): [string, string] => [name, name]);
    const swapped = names.flatMap((name) =>
      Array.from(name.slice(1).matchAll(/\p{L}/gu), ({ index }): [string, string] => [
        name.slice(index + 1) + name.slice(0, index + 1),
        name,
      ]),
    );
    const loose = [...swapped, ...exact].map(([form, name]): [string, string] => [
      foldWord(form).replaceAll('_', ''),
      name,
    ]);
    spellings = new Map([...loose, ...swapped, ...exact]);
    cache.set(names, spellings);
  }
  return spellings;
}

export function readSet(text: string, { options = [] }: Answer, locale: string): Reading {
  const list = text.replace(/^[^:]*:|^[^=]*=(?!.*=)(?! ?0)/, '').trim();
  const given = NOTHING.test(list) ? [] : namesIn(list, options);
  return { given, readAs: showSet(given, locale) };
}

export function showSet(names: readonly string[], locale: string): string {
  return names.length > 0 ? names.join(', ') : translate(message('reading.none'), locale);
}

function namesIn(text: string, options: readonly string[]): string[] {
  const spellings = spellingsOf(options);
  const named = (word: string): string | undefined =>
    spellings.get(word) ?? spellings.get(foldWord(word).replaceAll('_', ''));
  // `A-B` and `A B` are one name, and `F_AB` is the force in it.
  const words = text.replace(/(?<![\p{L}\d])[FNT]_\{?(?=\p{L})/gu, '').match(/[\p{L}\d_]+/gu) ?? [];
  // `de` is Spanish among capitals, and otherwise the member DE.
  const hasCapitals = /\p{Lu}-?\p{Lu}/u.test(text);
  const found = new Set<string>();
  let saysNone = false;
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const isProse = hasCapitals && word !== word.toUpperCase() && FILLERS.has(foldWord(word));
    const single = isProse ? undefined : (named(word) ?? named(word.replace(/^F/, '')));
    const pair = single === undefined && words.length > 0 ? named(word + words[0]) : undefined;
    if (pair !== undefined) words.shift();
    const name = single ?? pair;
    if (name !== undefined) found.add(name);
    else if (NONE.has(foldWord(word))) saysNone = true;
    else if (!FILLERS.has(foldWord(word))) throw unreadable('reading.notMember', { found: excerpt(word) });
  }
  if (saysNone === found.size > 0) throw unreadable('reading.notMember', { found: excerpt(text) });
  return options.filter((name) => found.has(name));
}
