import { Field } from '../../../mechanics/fields.js';
import type { Model } from '../../../mechanics/model.js';
import { MODEL_TYPES } from '../../../mechanics/models.js';
import { Template } from '../../../mechanics/template.js';
import { message } from '../../../messages/message.js';
import { attempt, Refusal } from '../../../messages/refusal.js';
import { environmentOf } from '../../../problems/parameters/compile-parameters.js';
import type { Form } from '../../../problems/problem.js';
import type { Instance } from '../../../problems/variants/instance.js';
import type { Mistake } from '../mistake.js';

const DIRECTIONS = new Set(['direction', 'normal']);

const swappedModels = new WeakMap<Form, Model | Refusal | undefined>();

/** Three fifths for four fifths, where a structure gives a direction by its slope, as `[3, -4]`. */
export const writtenSlopesSwapped: Mistake<unknown> = {
  id: 'sine-cosine-swapped',
  likelihood: 'occasional',
  *ways(_, instance) {
    const { form, scope } = instance;
    if (!swappedModels.has(form))
      swappedModels.set(
        form,
        attempt(() => withSlopesSwapped(instance)),
      );
    const model = swappedModels.get(form);
    if (!model || model instanceof Refusal) return;
    yield { feedback: message('mistake.slopeSidesSwapped'), results: model.solve(scope) };
  },
};

function withSlopesSwapped({ problem, form, solution }: Instance): Model | undefined {
  const template = form.model?.template;
  if (solution?.type !== 'structure' || !(template instanceof Template)) return undefined;
  let hasSlope = false;
  // A new template needs new fields to compile.
  const copy = (node: unknown, key = ''): unknown => {
    const swapped = DIRECTIONS.has(key) ? swappedSides(node) : undefined;
    hasSlope ||= swapped !== undefined;
    if (swapped) return swapped;
    if (node instanceof Field) return new Field(node.written, node.rule);
    if (Array.isArray(node)) return node.map((item) => copy(item));
    if (typeof node !== 'object' || node === null) return node;
    return Object.fromEntries(Object.entries(node).map(([name, value]) => [name, copy(value, name)]));
  };
  const tree = copy(template.tree);
  return hasSlope
    ? MODEL_TYPES[solution.type]?.compile(tree, environmentOf(problem.parameters, problem.units))
    : undefined;
}

/** The same quadrant, with run and rise exchanged. A level or upright direction has no triangle to misread. */
function swappedSides(direction: unknown): Field[] | undefined {
  if (!Array.isArray(direction)) return undefined;
  const [run, rise] = direction as unknown[];
  if (!(run instanceof Field && rise instanceof Field) || run.written === 0 || rise.written === 0) return undefined;
  const signedAs = ({ written: sign, rule }: Field, { written: size }: Field): Field =>
    new Field(`((${sign}) < 0 ? -1 : 1) * abs(${size})`, rule);
  return [signedAs(run, rise), signedAs(rise, run)];
}
