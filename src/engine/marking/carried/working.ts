import { isLinear } from '../../expressions/syntax.js';
import type { Formula } from '../../expressions/formula.js';
import { layer } from '../../expressions/scope.js';
import type { Answer } from '../../problems/problem.js';
import type { Instance } from '../../problems/variants/instance.js';
import type { Theirs } from './carrier.js';

/** One number that a student gave: an answer, or a component of one. */
export interface Figure {
  readonly answer: Answer;
  readonly formula: Formula;
  /** In the answer's unit. */
  readonly given: number;
  readonly right: number;
  readonly isRight: boolean;
}

/** What these figures say that the model's results are. */
export function theirResults(figures: readonly Figure[], instance: Instance): Theirs {
  const [wrong, right] = [new Map<string, number>(), new Map<string, number>()];
  for (const figure of figures) {
    const result = resultBehind(figure, instance);
    if (result && (figure.isRight || result.value !== 0))
      (figure.isRight ? right : wrong).set(result.name, result.value);
  }
  for (const name of wrong.keys()) right.delete(name);
  return { wrong, right };
}

/** Works back from an answer such as `h - centroid.y` or `abs(members.AB.force)` to the one result in it. */
function resultBehind(
  { formula, given, answer }: Figure,
  { form, results }: Instance,
): { name: string; value: number } | undefined {
  const [name, ...others] = [...formula.names].filter((one) => form.asked.has(one));
  if (name === undefined || others.length > 0) return undefined;
  const { expression } = formula;
  const value = given * answer.unitSize;
  if (expression.kind === 'name') return { name, value };
  const inside = expression.kind === 'call' && expression.name === 'abs' ? expression.args[0] : expression;
  if (!inside || !isLinear(inside, (one) => one === name)) return undefined;
  const own = Number(results.get(name));
  const at = (result: number): number => Number(formula.evaluate(layer(new Map([[name, result]]), results)));
  // A small step stays on the same side of an `abs`.
  const step = 1e-3 * (own || 1);
  const theirs = own + ((value - at(own)) * step) / (at(own + step) - at(own));
  return Number.isFinite(theirs) ? { name, value: theirs } : undefined;
}
