import { decimalMark } from '../../messages/locale.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import type { Unit } from '../../quantities/unit.js';
import { TYPED_FIGURES, type Measure } from './quantity.js';

type Reader = (text: string, answer: Answer, locale: string) => Measure;

const DECIMAL = { '.': /^-?\d{1,20}(?:\.\d{1,20})?/, ',': /^-?\d{1,20}(?:,\d{1,20})?/ };

/** Words with whole powers, so that nothing in it can run into the number: `kN`, `in^4`, `kN*m`, `°`. */
const SYMBOL = /^ ?(?:°|[A-Za-z]{1,12}(?:\^\d)?(?:[*/][A-Za-z]{1,12}(?:\^\d)?){0,2})$/;

const MOST_ENDINGS = 32;

/** The units that each answer has met, by locale and spelling. */
const endings = new WeakMap<Answer, Map<string, Unit | undefined>>();

/** A shortcut for what most students type: a decimal, alone or before a unit. It gives what `readInFull` would, or nothing. */
export function readPlain(text: string, answer: Answer, locale: string, readInFull: Reader): Measure | undefined {
  const digits = DECIMAL[decimalMark(locale)].exec(text)?.[0];
  if (digits === undefined) return undefined;
  const value = Number(digits.replace(',', '.')) + 0;
  const ending = text.slice(digits.length);
  if (ending === '') return { value, unit: undefined, figures: TYPED_FIGURES };
  if (!SYMBOL.test(ending)) return undefined;

  let units = endings.get(answer);
  if (!units || units.size > MOST_ENDINGS) endings.set(answer, (units = new Map<string, Unit | undefined>()));
  const key = `${locale}:${ending}`;
  if (!units.has(key))
    units.set(
      key,
      unitAfter(ending, (probe) => readInFull(probe, answer, locale)),
    );
  const unit = units.get(key);
  return unit && { value, unit, figures: TYPED_FIGURES };
}

/** The unit that an ending names, if it leaves a number of either sign as it is: `kNC` says compression too. */
function unitAfter(ending: string, read: (text: string) => Measure): Unit | undefined {
  const [positive, negative] = [7, -7].map((value) => {
    const measure = attempt(() => read(`${value}${ending}`));
    const isPlain = !(measure instanceof Refusal) && measure.value === value && measure.figures === TYPED_FIGURES;
    return isPlain ? measure.unit : undefined;
  });
  return negative && positive;
}
