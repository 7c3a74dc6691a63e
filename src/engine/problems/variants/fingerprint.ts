import { Refusal } from '../../messages/refusal.js';
import { usedIn } from '../forms/used-parameters.js';
import type { ParameterValues } from '../parameters/parameter.js';
import { ProblemError } from '../problem-error.js';
import type { Form, Problem } from '../problem.js';
import { formOf } from './instance.js';

/** The drawn values that make a difference. The bore of a shaft that was drawn solid makes none. */
export function fingerprintOf(problem: Problem, values: ParameterValues, form: Form): string {
  const used = usedIn(problem, form);
  let fingerprint = '';
  for (const { kind, name } of problem.parameters.values()) {
    if (kind === 'drawn') fingerprint += used.has(name) ? `${values[name]};` : ';';
  }
  return fingerprint;
}

/** Whether a draw is one of these variants, found without solving it. */
export function isAmong(fingerprints: ReadonlySet<string>, problem: Problem, drawn: ParameterValues): boolean {
  try {
    return fingerprints.has(fingerprintOf(problem, drawn, formOf(problem, drawn)));
  } catch (error) {
    // A draw that has no form is no variant; trying it will say why.
    if (error instanceof Refusal || error instanceof ProblemError) return false;
    throw error;
  }
}

/** How many combinations of the drawn parameters give the same variant, in this form. */
export function lookalikes(problem: Problem, form: Form): number {
  const used = usedIn(problem, form);
  let count = 1;
  for (const parameter of problem.parameters.values()) {
    if (parameter.kind === 'drawn' && !used.has(parameter.name)) count *= parameter.count;
  }
  return count;
}
