import { attempt, Refusal } from '../../../messages/refusal.js';
import { bind, drawnValues, withInputs } from '../../../problems/parameters/bind.js';
import type { Parameter } from '../../../problems/parameters/parameter.js';
import { solveBinding, type Instance } from '../../../problems/variants/instance.js';

/** The problem solved again with some parameters changed, in working units; nothing if it is unsound there. */
export function solvedWith(
  instance: Omit<Instance, 'results'>,
  changed: readonly Parameter[],
  change: (value: number) => number,
): Instance | undefined {
  const { problem, form, parameters, scope } = instance;
  if (changed.length === 0) return undefined;
  const values = drawnValues(problem, parameters);
  for (const parameter of changed) {
    values[parameter.name] = change(Number(scope.get(parameter.name))) / parameter.unitSize;
  }
  const other = attempt(() => {
    const binding = bind(problem, values);
    return problem.hasForm(binding.scope, form) ? solveBinding(problem, binding) : undefined;
  });
  return other instanceof Refusal ? undefined : other;
}

/** The parameters that the model's fields of these names are worked out from. */
export function feeding({ problem, form }: Instance, keys: readonly string[]): Set<string> {
  const fields = form.model?.template.fields.filter(({ path }) => keys.includes(String(path.at(-1)))) ?? [];
  return withInputs(
    problem,
    fields.flatMap(({ field }) => [...field.formula.names]),
  );
}

/** Angles that are given, or worked out from lengths; those derived from other angles follow by themselves. */
export function anglesOf({ problem }: Instance): Parameter[] {
  const isAngle = (name: string): boolean => problem.parameters.get(name)?.unit?.isAngle === true;
  return [...problem.parameters.values()].filter(
    ({ name }) => isAngle(name) && [...withInputs(problem, [name])].filter(isAngle).length === 1,
  );
}
