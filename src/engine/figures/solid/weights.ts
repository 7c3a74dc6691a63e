import { compile } from '../../expressions/compile.js';
import type { Formula } from '../../expressions/formula.js';
import { numberOf } from '../../expressions/types.js';
import { dimension, multiplyDimensions, sameDimension, type Dimension } from '../../quantities/dimension.js';
import type { Drawing } from '../drawing.js';
import { each } from '../givens/varied.js';

const ACCELERATION = dimension({ force: 1, mass: -1 });

/** A mass or a density that the author wrote as a weight over g, given as that weight. */
export function asWeight({ givens, sheet }: Drawing, { expression }: Formula, ofMass: Dimension): string | undefined {
  if (expression.kind !== 'binary' || expression.operator !== '/' || expression.right.kind !== 'name') return undefined;
  const { parameters, units } = givens.instance.problem;
  const { name } = expression.right;
  const unit = parameters.get(name)?.unit;
  if (!unit || !sameDimension(unit.dimension, ACCELERATION)) return undefined;
  if (!givens.stated.has(name)) {
    sheet.note(givens.definition(name));
    sheet.say('figure.values', { values: [givens.definition(name)] });
  }
  const weigh = compile(expression.left, units);
  const weight = each(givens.instances, ({ scope }) => Number(weigh(scope)));
  return givens.use(givens.of(weight, numberOf(multiplyDimensions(ofMass, ACCELERATION))));
}
