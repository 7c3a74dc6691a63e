import { message } from '../../messages/message.js';
import type { Answer, Problem, Tolerance } from '../../problems/problem.js';
import type { ReferenceValue, Variant } from '../../problems/variants/variant.js';
import { valuesAt } from '../formula-match.js';
import { matches } from '../judge.js';
import { isFormula, type Given } from '../reading/reading.js';
import { isWithin } from '../tolerance.js';
import { LIKELIHOODS } from './mistake.js';
import { isRoundingError, slipsFor } from './slips.js';
import type { Suspect } from './suspect.js';

export type Diagnosis = Pick<Suspect, 'id' | 'feedback' | 'credit'>;

/** A match to three figures is better evidence than one to a percent. A wider band would catch too many by chance. */
const BANDS: readonly Tolerance[] = [{ relative: 0.003 }, { relative: 0.01 }];

/** Small effects crowd round the right answer, and rounding is likelier than any of them unless three figures agree. */
const NEAR_MISS_BANDS: readonly Tolerance[] = [{ sigFigs: 3 }];

const ROUNDING: Diagnosis = { id: 'rounding', feedback: message('mistake.rounding') };

/** Names the likeliest mistake behind a wrong answer. The author's own come before all others. */
export function diagnose(
  given: Given,
  answer: Answer,
  suspects: readonly Suspect[],
  problem: Problem,
  variant: Variant,
): Diagnosis | undefined {
  const right = variant.references[answer.name];
  if (!right) return undefined;
  const authored = suspects.find(
    (suspect) => suspect.credit !== undefined && matches(given, { scale: 0, ...suspect }, answer),
  );
  if (authored) return authored;
  const value = valueIn(variant, given, answer, problem);
  const known = [
    ...slipsFor(value, right.value, answer, problem),
    ...suspects.filter(({ credit }) => credit === undefined),
  ];
  const { period, tolerance: own } = answer;
  const byPlace = own.sigFigs !== undefined || own.decimals !== undefined ? [own] : [];
  const isNearMiss = isRoundingError(value, right.value, answer);
  for (const tolerance of [...(isNearMiss ? NEAR_MISS_BANDS : BANDS), ...byPlace]) {
    const found = likeliest(
      known.filter((suspect) => isWithin(value, { value: suspect.value, scale: 0 }, { tolerance, period })),
    );
    if (found) return found;
  }
  return isNearMiss ? ROUNDING : undefined;
}

/** A formula is diagnosed by what it comes to in this variant. */
function valueIn({ parameters }: Variant, given: Given, answer: Answer, problem: Problem): ReferenceValue {
  if (!isFormula(given)) return given;
  const at = (answer.variables ?? []).map(
    (name) => Number(parameters[name]) * (problem.parameters.get(name)?.unitSize ?? NaN),
  );
  return (valuesAt(given.formula, answer, [{ at, value: NaN }])[0] ?? NaN) / answer.unitSize;
}

/** Where two different mistakes are as likely as each other, the feedback covers both. */
function likeliest(matching: readonly Suspect[]): Diagnosis | undefined {
  const [first, ...others] = matching.toSorted(
    (a, b) => LIKELIHOODS.indexOf(a.likelihood) - LIKELIHOODS.indexOf(b.likelihood),
  );
  const rival = others.find(({ id, likelihood }) => id !== first?.id && likelihood === first?.likelihood);
  if (!first || !rival) return first;
  return { id: first.id, feedback: message('mistake.either', { first: first.feedback, second: rival.feedback }) };
}
