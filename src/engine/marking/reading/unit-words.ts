import { FORCE, MASS, sameDimension, type Dimension } from '../../quantities/dimension.js';
import { UNITS } from '../../quantities/unit-table.js';
import type { Unit } from '../../quantities/unit.js';
import { bySpelling, foldWord } from './normalize.js';

/** What students write for each symbol, in English, Spanish and Persian. A plural in -s or -es needs no entry. */
const WORDS = bySpelling([
  ['µm', 'micron micra micrometer micrometre micrometro میکرومتر میکرون'],
  ['mm', 'millimeter millimetre milimeter milimetro میلیمتر'],
  ['cm', 'centimeter centimetre centimetro سانتیمتر سانت'],
  ['dm', 'decimeter decimetre decimetro دسیمتر'],
  ['m', 'meter metre metro mt mtr متر'],
  ['km', 'kilometer kilometre kilometro کیلومتر'],
  ['in', 'inch pulgada pulg plg اینچ "'],
  ['ft', "foot feet pie فوت '"],
  ['yd', 'yard yarda یارد'],
  ['mi', 'mile milla'],
  ['mL', 'milliliter millilitre mililitro میلیلیتر cc'],
  ['L', 'liter litre litro lt لیتر'],
  ['gal', 'gallon galon'],
  ['mN', 'millinewton milinewton میلینیوتن'],
  ['N', 'newton nt nw new نیوتن نیوتون'],
  ['daN', 'decanewton'],
  ['kN', 'kilonewton knewton کیلونیوتن کیلونیوتون'],
  ['MN', 'meganewton مگانیوتن مگانیوتون'],
  ['kgf', 'kp kilopond kilopondio kilogramforce kilogramofuerza کیلوگرمنیرو'],
  ['tf', 'tonf tonneforce toneladafuerza تننیرو'],
  ['oz', 'ounce onza ozf'],
  ['lb', 'pound libra پوند #'],
  ['lbf', 'poundforce librafuerza پوندنیرو'],
  ['kip', 'kilopound kilolibra klb klbf کیپ'],
  ['g', 'gram gramme gramo gr gm گرم'],
  ['kg', 'kilogram kilogramme kilogramo kilo کیلوگرم'],
  ['lbm', 'poundmass libramasa پوندجرم'],
  ['slug', 'اسلاگ'],
  ['Pa', 'pascal پاسکال'],
  ['kPa', 'kilopascal کیلوپاسکال'],
  ['MPa', 'megapascal مگاپاسکال'],
  ['GPa', 'gigapascal گیگاپاسکال'],
  ['J', 'joule julio ژول'],
  ['s', 'sec second seg segundo ثانیه'],
  ['rad', 'radian radiant رادیان'],
  ['deg', 'degree grado grad degre درجه °'],
  ['rev', 'revolution turn vuelta دور'],
  ['%', 'percent porciento درصد'],
]);

/** The metric ton serves as a force too, where engineers work in kilograms-force. */
const METRIC_TON = /^(?:t|tn|toneladas?|تن)$/;

/** Real units that no statics answer uses, and that loose case must not turn into ones a billion times the size. */
const OTHER_PREFIX = new Set(['Mm', 'mPa']);

const BY_LOWER_CASE = new Map<string, Unit[]>();
for (const [symbol, unit] of UNITS) {
  const lower = symbol.normalize('NFKC').toLowerCase();
  BY_LOWER_CASE.set(lower, [...(BY_LOWER_CASE.get(lower) ?? []), unit]);
}

const unitsOf = (...symbols: (string | undefined)[]): Unit[] =>
  symbols.flatMap((symbol) => UNITS.get(symbol ?? '') ?? []);

const exactly = (word: string): Unit[] => unitsOf(word);

function loosely(word: string): Unit[] {
  const folded = foldWord(word);
  if (METRIC_TON.test(folded)) return unitsOf('tonne', 'tf');
  if (folded === 'k') return unitsOf('kip');
  const lookUp = (stem: string): Unit[] => BY_LOWER_CASE.get(stem) ?? unitsOf(WORDS.get(stem));
  // `ms` and `Ns` are no plurals.
  const stems = [folded, /^(..+)s$/.exec(folded)?.[1], /^(....+)es$/.exec(folded)?.[1]];
  return stems.map((stem) => lookUp(stem ?? '')).find((units) => units.length > 0) ?? [];
}

const has = (unit: Unit, ...dimensions: Dimension[]): boolean =>
  dimensions.some((one) => sameDimension(unit.dimension, one));

const ARMS = new Set(['mm', 'cm', 'm', 'in', 'ft']);

/** Two units with no sign between them: `kNm`, `ftlb`, `kgm`. */
function glued(word: string, lookUp: (piece: string) => Unit[]): Unit[][] {
  const products: Unit[][] = [];
  for (let split = 1; split < word.length; split++) {
    for (const first of lookUp(word.slice(0, split))) {
      for (const second of lookUp(word.slice(split))) {
        const isLever = has(first, FORCE, MASS)
          ? ARMS.has(second.symbol)
          : ARMS.has(first.symbol) && has(second, FORCE);
        if (isLever) products.push([first, second]);
      }
    }
  }
  return products;
}

const LONGEST_WORD = 24;

/** Each product of simple units that a word may mean. Case is loose only where the word as typed means nothing. */
export function meaningsOf(word: string): Unit[][] {
  const exact = UNITS.get(word);
  // Nobody means nanometres by the `nm` of a moment.
  if (exact) return word === 'nm' ? [[exact], unitsOf('N', 'm')] : [[exact]];
  if (word.length > LONGEST_WORD || OTHER_PREFIX.has(word)) return [];
  const simple = loosely(word).map((unit) => [unit]);
  if (simple.length > 0 && word.length > 2) return simple;
  const products = glued(word, exactly);
  return products.length > 0 ? products : [...simple, ...glued(word, loosely)];
}
