import type { Answer } from '../problems/problem.js';
import type { Reference } from '../problems/variants/variant.js';
import { fitsSamples } from './formula-match.js';
import { readAnswer } from './reading/read-answer.js';
import { isFormula, type Given } from './reading/reading.js';
import { isWithin } from './tolerance.js';

/** Whether what a student gave is as good as a reference. */
export function matches(given: Given, reference: Reference, answer: Answer): boolean {
  return isFormula(given)
    ? fitsSamples(given.formula, answer, reference.samples ?? [])
    : isWithin(given, reference, answer);
}

/** Whether a text would be marked correct: for a problem's examples, which give a symbolic answer as a formula. */
export function isCorrectText(text: string, answer: Answer, reference: Reference): boolean {
  const outcome = readAnswer(text, answer, 'en');
  return outcome.status === 'read' && matches(outcome.reading.given, reference, answer);
}
