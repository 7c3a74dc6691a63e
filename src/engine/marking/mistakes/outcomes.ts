import { layer, type Value } from '../../expressions/scope.js';
import type { Message } from '../../messages/message.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import type { Instance } from '../../problems/variants/instance.js';
import { answerValue } from '../../problems/variants/references.js';
import type { ReferenceValue } from '../../problems/variants/variant.js';
import { isWithin } from '../tolerance.js';
import { TUTORS } from '../tutors.js';
import { GENERAL_MISTAKES } from './general/index.js';
import type { Mistake, Way } from './mistake.js';

/** What one way of making a mistake gives for one answer. */
export interface Outcome {
  readonly mistake: Mistake;
  readonly answer: Answer;
  readonly feedback: Message;
  readonly value: ReferenceValue;
}

/** The model's own mistakes come first, as they say more. */
export function mistakesOf({ solution }: Instance): Mistake[] {
  return [...((solution && TUTORS[solution.type]?.mistakes) ?? []), ...GENERAL_MISTAKES];
}

/** Each of these answers under each way of making these mistakes, where the mistake bears on it. */
export function outcomesOf(mistakes: readonly Mistake[], answers: readonly Answer[], instance: Instance): Outcome[] {
  const outcomes: Outcome[] = [];
  for (const mistake of mistakes) {
    // Without a model there are only the general mistakes, which do not look at a solution.
    const anyMistake: Mistake<unknown> = mistake;
    attempt(() => {
      for (const way of anyMistake.ways(instance.solution, instance)) {
        for (const answer of answers) {
          const value = valueUnder(way, answer, instance);
          if (value !== undefined) outcomes.push({ mistake, answer, feedback: way.feedback, value });
        }
      }
    });
  }
  return outcomes;
}

function valueUnder(way: Way, answer: Answer, { results }: Instance): ReferenceValue | undefined {
  const value = attempt(() => {
    const changed = new Map<string, Value>();
    for (const { names } of answer.formulas) {
      for (const name of names) {
        const result = way.results.get(name);
        if (result !== undefined) changed.set(name, result);
      }
    }
    const formulas = way.formulas?.get(answer);
    return changed.size > 0 || formulas ? answerValue(answer, layer(changed, results), formulas) : undefined;
  });
  return value instanceof Refusal ? undefined : value;
}

/** Whether two values differ by no more than the solvers' own error. */
export function isSame(value: ReferenceValue, other: ReferenceValue, { period }: Answer): boolean {
  return isWithin(value, { value: other, scale: 1e-3 }, { tolerance: { relative: 1e-6 }, period });
}
