import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer, Problem } from '../../problems/problem.js';
import { instantiate, type Instance } from '../../problems/variants/instance.js';
import type { Variant } from '../../problems/variants/variant.js';
import { authoredSuspects } from './authored.js';
import { isSame, mistakesOf, outcomesOf } from './outcomes.js';
import type { Suspect } from './suspect.js';

/** By the name of the answer. */
export type Suspects = Readonly<Record<string, readonly Suspect[]>>;

/** A variant that may hold its mistakes' values, so that diagnosing a wrong answer needs no solving. */
export interface PreparedVariant extends Variant {
  readonly mistakes?: Suspects;
}

/** Works out a variant's mistakes ahead. The result is still plain JSON, and as secret as the references. */
export function withMistakes(problem: Problem, variant: Variant): PreparedVariant {
  const instance = instanceOf(problem, variant);
  return instance ? { ...variant, mistakes: anticipate(instance.form.answers, instance, variant) } : variant;
}

/** A stored variant is still marked if a later release refuses its model; it only goes without diagnoses. */
export function instanceOf(problem: Problem, { parameters }: Variant): Instance | undefined {
  const instance = attempt(() => instantiate(problem, parameters));
  return instance instanceof Refusal ? undefined : instance;
}

/** A bound on what is stored and searched for a model of hundreds of parts. */
const MOST_SUSPECTS = 40;

/** Almost any slip can flip a verdict, so a wrong one is evidence only of a way to fail that was never checked. */
const OF_VERDICTS: ReadonlySet<string> = new Set(['tipping-ignored', 'slipping-ignored']);

/** The wrong values of these answers that take solving to find. */
export function anticipate(answers: readonly Answer[], instance: Instance, { references }: Variant): Suspects {
  const outcomes = outcomesOf(mistakesOf(instance), answers, instance);
  const suspectsOf = (answer: Answer): Suspect[] => {
    const right = references[answer.name]?.value ?? NaN;
    const suspects: Suspect[] = [];
    for (const { mistake, answer: own, feedback, value } of outcomes) {
      if (own !== answer || suspects.length === MOST_SUSPECTS || isSame(value, right, answer)) continue;
      if (answer.kind === 'choice' && !OF_VERDICTS.has(mistake.id)) continue;
      const isRepeat = suspects.some((other) => other.id === mistake.id && isSame(value, other.value, answer));
      if (!isRepeat) suspects.push({ id: mistake.id, likelihood: mistake.likelihood, feedback, value });
    }
    return [...authoredSuspects(answer, instance), ...suspects];
  };
  return Object.fromEntries(answers.map((answer) => [answer.name, suspectsOf(answer)]));
}
