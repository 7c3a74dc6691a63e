import type { Formula } from '../../../expressions/formula.js';
import { isLinear } from '../../../expressions/syntax.js';
import type { WorkingUnits } from '../../../quantities/working-units.js';
import type { Curve } from '../../fields.js';
import { finiteCurve, smoothSpans } from '../../numerics/curves.js';
import { addUp, integrate } from '../../numerics/quadrature.js';
import type { Sizer } from './loads.js';
import type { DistributedLoad, Size } from './types.js';

type Spread = Pick<DistributedLoad, 'shape' | 'intensityAt' | 'size' | 'firstMoment'>;

export interface Span {
  readonly length: number;
  /** How much of each unit of its length is loaded: less than 1 for a load per horizontal length. */
  readonly share: number;
  readonly sizeOf: Sizer;
  readonly units: WorkingUnits;
}

export function spreadBetween(start: Size, end: Size, { length, share }: Span): Spread {
  const blend = (a: number, b: number): Size => mapSize([start, end], (part) => a * part(start) + b * part(end));
  return {
    shape: 'linear',
    intensityAt: (along) => blend(1 - along / length, along / length),
    size: blend((share * length) / 2, (share * length) / 2),
    firstMoment: blend((share * length ** 2) / 6, (share * length ** 2) / 3),
  };
}

export function spreadAlong(curve: Curve, span: Span): Spread {
  const { length, share, sizeOf, units } = span;
  const checked = finiteCurve(curve, []);
  const intensityAt = (along: number): Size => ({ ...sizeOf(curve.formula, along), known: checked(along) });
  if (isStraight(curve.formula)) {
    const straight = spreadBetween(intensityAt(0), intensityAt(length), span);
    return curve.formula.names.has('s') ? straight : { ...straight, shape: 'uniform' };
  }
  const pieces = smoothSpans([curve], { from: 0, to: length }, units);
  const moment = (power: number): Size =>
    mapSize([intensityAt(length / 2)], (part) => {
      const [total = 0] = addUp(pieces.map((piece) => integrate((s) => [s ** power * part(intensityAt(s))], piece)));
      return share * total;
    });
  return { shape: 'curved', intensityAt, size: moment(0), firstMoment: moment(1) };
}

function isStraight({ expression }: Formula): boolean {
  return isLinear(expression, (name) => name === 's');
}

/** Works out a size's known part, and then its coefficient of each unknown that `samples` use. */
export function mapSize(samples: readonly Size[], work: (part: (size: Size) => number) => number): Size {
  const names = samples.flatMap(({ perUnknown }) => [...perUnknown.keys()]);
  return {
    known: work(({ known }) => known),
    perUnknown: new Map(names.map((name) => [name, work(({ perUnknown }) => perUnknown.get(name) ?? 0)])),
  };
}
