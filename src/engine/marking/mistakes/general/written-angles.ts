import { compileFormula, type Formula } from '../../../expressions/formula.js';
import { EMPTY_SCOPE } from '../../../expressions/scope.js';
import { Field } from '../../../mechanics/fields.js';
import type { Model } from '../../../mechanics/model.js';
import { MODEL_TYPES } from '../../../mechanics/models.js';
import { Template } from '../../../mechanics/template.js';
import { attempt, Refusal } from '../../../messages/refusal.js';
import { environmentOf } from '../../../problems/parameters/compile-parameters.js';
import type { Answer, Form } from '../../../problems/problem.js';
import type { Instance } from '../../../problems/variants/instance.js';
import type { Way } from '../mistake.js';

/** From an angle's degrees past a multiple of 90 to the degrees that a student used instead. */
type Misreading = (acute: number) => number;

interface Restated {
  readonly model?: Model;
  readonly formulas: ReadonlyMap<Answer, Answer['formulas']>;
}

const WRITTEN = /(?<![\w.])(\d+\.?\d*) ?(?:deg\b|°)/g;

/** An arc's ends and a search's bounds are never resolved into components. */
const NOT_RESOLVED = new Set(['from', 'to', 'search']);

/**
 * The results when the angles that a file writes out, such as `direction: 30 deg`, are misread. They are constants of
 * the compiled model, so the model is compiled again, once for each form.
 */
export function withWrittenAngles(misread: Misreading): (instance: Instance) => Omit<Way, 'feedback'> | undefined {
  const cache = new WeakMap<Form, Restated | Refusal | undefined>();
  return (instance) => {
    if (!cache.has(instance.form))
      cache.set(
        instance.form,
        attempt(() => restate(instance, misread)),
      );
    const restated = cache.get(instance.form);
    if (!restated || restated instanceof Refusal) return undefined;
    const results = attempt(() => restated.model?.solve(instance.scope) ?? EMPTY_SCOPE);
    return results instanceof Refusal ? undefined : { results, formulas: restated.formulas };
  };
}

function restate({ problem, form, solution }: Instance, misread: Misreading): Restated | undefined {
  const rewrite = (written: string): string =>
    written.replace(WRITTEN, (whole, degrees: string) => {
      const acute = Number(degrees) % 90;
      return acute === 0 ? whole : `(${Number(degrees) - acute + misread(acute)} deg)`;
    });
  const changes = ({ source }: Formula): boolean => rewrite(source) !== source;
  const recompile = ({ source }: Formula): Formula => compileFormula(rewrite(source), form.environment);
  const formulas = new Map<Answer, Answer['formulas']>();
  for (const answer of form.answers.filter((one) => one.formulas.some(changes))) {
    const [first, ...others] = answer.formulas;
    formulas.set(answer, [recompile(first), ...others.map(recompile)]);
  }
  const template = form.model?.template;
  const isInModel = template?.fields.some(
    ({ field, path }) => changes(field.formula) && !path.some((key) => NOT_RESOLVED.has(String(key))),
  );
  if (!solution || !isInModel || !(template instanceof Template)) return formulas.size > 0 ? { formulas } : undefined;
  const parameters = environmentOf(problem.parameters, problem.units);
  return { formulas, model: MODEL_TYPES[solution.type]?.compile(rewritten(template.tree, rewrite), parameters) };
}

/** A copy of a model's tree, with new fields for a new template to compile. */
function rewritten(node: unknown, rewrite: (written: string) => string): unknown {
  if (node instanceof Field)
    return new Field(typeof node.written === 'string' ? rewrite(node.written) : node.written, node.rule);
  if (Array.isArray(node)) return node.map((item) => rewritten(item, rewrite));
  if (typeof node !== 'object' || node === null) return node;
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, rewritten(value, NOT_RESOLVED.has(key) ? String : rewrite)]),
  );
}
