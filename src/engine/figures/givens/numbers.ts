import { nodesOf } from '../../expressions/syntax.js';
import type { NumberType } from '../../expressions/types.js';
import { sameDimension } from '../../quantities/dimension.js';
import { formatQuantity, roundToFigures } from '../../quantities/format.js';
import { DEGREE, type Unit } from '../../quantities/unit.js';
import { sizeOf, workingUnit } from '../../quantities/working-units.js';
import type { Instance } from '../../problems/variants/instance.js';
import { isClose, type Varied } from './varied.js';

/** A value that so many figures give exactly is one that somebody chose. */
const ROUND_FIGURES = 5;
/** Enough for any other that rounding it cannot push an answer out of a band of 1%. */
const SHOWN_FIGURES = 4;

export const isRound = (value: number): boolean => isClose(value, roundToFigures(value, ROUND_FIGURES));

export function measures(unit: Unit | undefined, { dimension, isAngle = false }: NumberType): unit is Unit {
  return unit !== undefined && Boolean(unit.isAngle) === isAngle && sameDimension(unit.dimension, dimension);
}

/** Writes values that are no parameter, each in the unit that the author most likely thought of it in. */
export class Numbers {
  private readonly literals: { readonly value: number; readonly unit: Unit }[];

  constructor(
    private readonly instance: Instance,
    private readonly locale: string,
  ) {
    const nodes = (instance.form.model?.template.fields ?? []).flatMap(({ field }) =>
      nodesOf(field.formula.expression),
    );
    this.literals = nodes.flatMap((node) =>
      node.kind === 'number' && node.unit ? [{ value: node.value, unit: node.unit }] : [],
    );
  }

  write(value: Varied<number>, type: NumberType): { text: string; isExact: boolean } {
    const inUnit = (unit: Unit | undefined): number => value.actual / sizeOf(unit, this.instance.problem.units);
    const units = type.isAngle ? [DEGREE] : this.unitsFor(value, type, inUnit);
    const exact = units.findIndex((unit) => isRound(inUnit(unit)));
    const unit = units[Math.max(0, exact)];
    const figures = exact < 0 ? SHOWN_FIGURES : ROUND_FIGURES;
    return { text: formatQuantity(inUnit(unit), unit, { locale: this.locale, figures }), isExact: exact >= 0 };
  }

  private unitsFor(
    { actual, nudged }: Varied<number>,
    type: NumberType,
    inUnit: (unit: Unit) => number,
  ): (Unit | undefined)[] {
    const { parameters, units } = this.instance.problem;
    const literals = this.literals.filter(({ unit }) => measures(unit, type));
    const ofParameters = [...parameters.values()].map(({ unit }) => unit).filter((unit) => measures(unit, type));
    const working = workingUnit(type.dimension, units);
    const others = [...ofParameters, ...literals.map(({ unit }) => unit)];
    if (isClose(actual, nudged)) {
      const written = literals.filter(({ value, unit }) => isClose(value, Math.abs(inUnit(unit))));
      return [...written.map(({ unit }) => unit), working, ...others];
    }
    const isShared = new Set(ofParameters.map(({ symbol }) => symbol)).size === 1;
    return isShared ? [...others, working] : [working, ...others];
  }
}
