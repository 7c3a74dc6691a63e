import { finiteValue } from '../../expressions/formula.js';
import type { Scope } from '../../expressions/scope.js';
import { message } from '../../messages/message.js';
import { Refusal, type Path } from '../../messages/refusal.js';
import { DIMENSIONLESS, sameDimension } from '../../quantities/dimension.js';
import { tidy } from '../../quantities/format.js';
import type { Answer } from '../problem.js';
import { placedAt, type Instance } from './instance.js';
import { sampleFormula } from './samples.js';
import type { Reference, ReferenceValue } from './variant.js';

/**
 * An answer's value, in its own unit, given parameters and results in working units.
 * @throws Refusal if it has none
 */
export function answerValue(answer: Answer, results: Scope, formulas = answer.formulas): ReferenceValue {
  const { kind, unitSize, options = [] } = answer;
  if (kind === 'vector') return formulas.map((formula) => tidy(Number(finiteValue(formula, results)) / unitSize));
  const value = finiteValue(formulas[0], results);
  if (typeof value === 'number') return tidy(value / unitSize);
  if (typeof value === 'boolean') return options[value ? 0 : 1] ?? '';
  if (typeof value !== 'string' || options.includes(value)) return value;
  throw new Refusal(message('answer.notOption', { value, options }));
}

/** Every answer's value, by name. */
export function answerValues({ form, results }: Instance): ReadonlyMap<string, ReferenceValue> {
  const values = new Map<string, ReferenceValue>();
  for (const answer of form.answers) {
    const path = (): Path => form.origin(['answers', answer.name, 'value']);
    values.set(
      answer.name,
      placedAt(path, () => answerValue(answer, results)),
    );
  }
  return values;
}

export function referencesOf(instance: Instance, values = answerValues(instance)): Record<string, Reference> {
  const references: Record<string, Reference> = {};
  for (const answer of instance.form.answers) {
    const value = values.get(answer.name) ?? NaN;
    references[answer.name] = {
      value,
      ...(sizeOf(value) === 0 && { scale: scaleOf(answer, instance, values) }),
      ...(answer.kind === 'symbolic' && { samples: sampleFormula(answer, instance) }),
    };
  }
  return references;
}

/** The size of a number or the length of a vector; nothing for a word or a set. */
export function sizeOf(value: ReferenceValue | undefined): number | undefined {
  if (typeof value === 'number') return Math.abs(value);
  if (typeof value !== 'object' || typeof value[0] !== 'number') return undefined;
  return Math.hypot(...value.map(Number));
}

/** What "small" means for an answer that is zero: the largest result like it, or failing that the largest parameter. */
function scaleOf({ unit, unitSize }: Answer, instance: Instance, values: ReadonlyMap<string, ReferenceValue>): number {
  if (unit?.isAngle) return Math.PI / 2 / unitSize;
  const { problem, form, solution, scope } = instance;
  const dimension = unit?.dimension ?? DIMENSIONLESS;
  const isAlike = (other: Pick<Answer, 'unit'>): boolean =>
    !other.unit?.isAngle && sameDimension(other.unit?.dimension ?? DIMENSIONLESS, dimension);
  const answers = form.answers.filter(isAlike).map((other) => (sizeOf(values.get(other.name)) ?? 0) * other.unitSize);
  const parameters = [...problem.parameters.values()]
    .filter(isAlike)
    .map(({ name }) => Math.abs(Number(scope.get(name))) || 0);
  const largest = Math.max(solution?.largest(dimension) ?? 0, ...answers) || Math.max(0, ...parameters);
  return largest > 0 ? largest / unitSize : 1;
}
