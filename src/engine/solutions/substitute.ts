import { compile } from '../expressions/compile.js';
import type { Expression } from '../expressions/syntax.js';
import { nameTex } from '../expressions/tex.js';
import { attempt } from '../messages/refusal.js';
import type { Instance } from '../problems/variants/instance.js';
import { sizeOf } from '../quantities/working-units.js';
import { degrees, inNumbers, named, rewrite, type Arithmetic } from './arithmetic.js';

/** An author's formula with each `test ? a : b` replaced by the branch that this variant takes. */
export function settled(
  expression: Expression,
  { problem, results }: Pick<Instance, 'problem' | 'results'>,
): Expression {
  return rewrite(expression, (node) => {
    if (node.kind !== 'conditional') return node;
    // A test inside a branch that is not taken may name a result that has no value.
    return attempt(() => compile(node.test, problem.units)(results)) === true ? node.then : node.otherwise;
  });
}

/** The formula with each name as a symbol that counts as its value in working units. Names in `kept` get no value. */
export function withSymbols(expression: Expression, instance: Instance, kept: readonly string[] = []): Arithmetic {
  const { problem, form, results } = instance;
  return rewrite(expression, (node) => {
    if (node.kind === 'number' && !node.unit?.isAngle) {
      return { kind: 'number', value: node.value * sizeOf(node.unit, problem.units) };
    }
    if (node.kind !== 'name' || kept.includes(node.name)) return node;
    const [value, type] = [results.get(node.name), form.environment.typeOf(node.name)];
    if (typeof value !== 'number') return { kind: 'word', value: String(value) };
    return named(nameTex(node.name), type?.kind === 'number' && type.isAngle ? degrees(value) : value);
  });
}

/** The formula with this variant's numbers in it. */
export function withNumbers(expression: Expression, instance: Instance, kept: readonly string[] = []): Arithmetic {
  return inNumbers(withSymbols(expression, instance, kept));
}
