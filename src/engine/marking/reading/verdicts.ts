import { bySpelling, foldWord, wordSet } from './normalize.js';

const WAYS_TO_FAIL = [
  [
    'slip',
    `slip slips slipping slipped slide slides sliding desliza deslice deslizar deslizará deslizarse deslizamiento
     resbala resbale resbalar resbalará لغزش میلغزد بلغزد لغزد لغزید لغزیدن`,
  ],
  [
    'tip',
    `tip tips tipping tipped topple topples toppling overturn overturns overturning vuelca vuelque volcar volcará
     volcarse vuelco volcamiento volcadura voltea voltear volteo واژگونی واژگون`,
  ],
  ['lift', 'lift lifts lifting separates levanta despega separa جدایش جدا بلند'],
  ['slack', 'slack slackens loose floja flojo afloja شل'],
] as const;

const FAILURES = bySpelling(WAYS_TO_FAIL);

/** The words that models give, as students say them. */
export const SYNONYMS = bySpelling<string>([
  ['yes', 'yes y yeah yep true t sí s v verdadero cierto بله بلی آره آری درست صحیح ja oui sim'],
  ['no', 'no n nope not false f falso خیر نه نخیر نادرست غلط nein non não'],
  ...WAYS_TO_FAIL,
]);

/** Words that add nothing in "it tips over first". Any other might turn the meaning round, as "never" would. */
export const FILLERS = wordSet(`it the a will would first over off by goes block body occurs happens governs starts to
  se el la un por primero antes bloque cuerpo ocurre produce va empieza
  میشود میکند می شود خواهد شد رخ میدهد اول ابتدا از جسم جعبه بلوک کابل`);

/** What follows is that which does not happen: "it tips before it slips". */
const INSTEAD = / (?:before|without|instead of|rather than|antes de que|antes de|antes que|sin|قبل|پیش|بدون)(?= )/g;

/** "The crate", and "about A". */
const NAMED = /(?<!\p{L})(?:(?:the|el|la) (\p{L}+)|(?:about|alrededor de|حول) \p{L}(?!\p{L}))/gu;

/** The one way to fail that a sentence asserts, such as "the crate tips before it slips". */
export function failureIn(sentence: string): string | undefined {
  const plain = ` ${foldWord(sentence)}`
    .replace(/falls? over/, 'tips')
    .replace(NAMED, (_, noun: string = '') => (FAILURES.has(noun) ? noun : ''))
    .replace(INSTEAD, ' ¬');
  const asserted = new Set<string>();
  let isSetAside = false;
  for (const word of plain.match(/[\p{L}\d]+|¬/gu) ?? []) {
    const failure = FAILURES.get(word);
    if (!failure && word !== '¬' && !FILLERS.has(word)) return undefined;
    if (failure && !isSetAside) asserted.add(failure);
    isSetAside = word === '¬' || (isSetAside && !failure);
  }
  return asserted.size === 1 ? [...asserted][0] : undefined;
}
