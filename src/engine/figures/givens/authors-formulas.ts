import type { Formula } from '../../expressions/formula.js';
import { namesIn } from '../../expressions/syntax.js';
import type { NumberType } from '../../expressions/types.js';
import { attempt } from '../../messages/refusal.js';
import { sameDimension } from '../../quantities/dimension.js';
import { workingUnit } from '../../quantities/working-units.js';
import { formulaTex, unfolded } from './equations.js';
import type { Givens } from './givens.js';
import { areSame, each, type Varied } from './varied.js';

/** The model's own expressions that hold a letter: the last resort for a value that may not be, or is no use as, a number. */
export class AuthorsFormulas {
  private readonly formulas: { readonly formula: Formula; readonly value: Varied<number> }[];

  constructor(
    private readonly givens: Givens,
    private readonly locale: string,
  ) {
    const { form, problem } = givens.instance;
    this.formulas = (form.model?.template.fields ?? [])
      .map(({ field }) => field.formula)
      .filter(({ names }) => [...names].every((name) => problem.parameters.has(name)))
      .filter(({ expression }) => [...namesIn(unfolded(expression, givens))].some((name) => givens.isLettered(name)))
      .map((formula) => ({
        formula,
        value: each(givens.instances, ({ scope }) => Number(attempt(() => formula.evaluate(scope)))),
      }));
  }

  /** The TeX of a value: `h + 20 mm`, `a√3/2`. */
  texOf(target: Varied<number>, { dimension, isAngle }: NumberType): string | undefined {
    const { scope, problem } = this.givens.instance;
    const unit = isAngle ? undefined : workingUnit(dimension, problem.units);
    const suited = this.formulas.filter(
      ({ formula: { type } }) => type.kind === 'number' && (type.loose || sameDimension(type.dimension, dimension)),
    );
    const formula = suited.find(({ value }) => areSame(value, target))?.formula;
    return formula && formulaTex({ formula, scope }, new Map(), this.givens, this.locale, unit);
  }
}
