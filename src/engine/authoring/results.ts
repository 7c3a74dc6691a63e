import { attempt, Refusal } from '../messages/refusal.js';
import { naturalUnit } from '../problems/parameters/compile-parameters.js';
import { located } from '../problems/problem-error.js';
import type { Problem } from '../problems/problem.js';
import { instantiate } from '../problems/variants/instance.js';
import type { Variant } from '../problems/variants/variant.js';

/** A result, with the keys that an answer asking for it would have. */
export interface AskableResult {
  readonly name: string;
  readonly unit: string | null;
  readonly kind?: 'memberForce' | 'angle';
}

const MOST_RESULTS = 500;

/** The results of the model that have a value in this variant, for an editor to offer. */
export function resultsOf(problem: Problem, { parameters }: Variant): AskableResult[] {
  const { form, results } = located(problem.locate, () => instantiate(problem, parameters));
  const names = [...new Set(form.model?.resultNames())].slice(0, MOST_RESULTS);
  return names.flatMap((name): AskableResult[] => {
    const type = form.environment.typeOf(name);
    if (!type || attempt(() => results.get(name)) instanceof Refusal) return [];
    const unit = naturalUnit(type, problem.units);
    const kind = unit?.isAngle ? 'angle' : /^members\..*\.force$/.test(name) ? 'memberForce' : undefined;
    return [{ name, unit: unit?.symbol ?? null, ...(kind && { kind }) }];
  });
}
