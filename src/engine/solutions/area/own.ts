import { shiftAxes, type SecondMoments } from '../../mechanics/area/moments.js';
import type { AreaPart } from '../../mechanics/area/parts.js';
import { AREA, LENGTH, SECOND_MOMENT } from '../../quantities/dimension.js';
import { calc, named, type Arithmetic } from '../arithmetic.js';
import type { PartLabel } from '../geometry/parts.js';
import type { Working } from '../sheet.js';
import type { Moment, Property } from './shapes.js';

export const MOMENTS: readonly Moment[] = ['Ix', 'Iy', 'Ixy'];
export const PROPERTIES: readonly Property[] = ['A', 'x', 'y', ...MOMENTS];

/** The coordinates by which each moment is moved to parallel axes. */
export const ARMS = { Ix: ['y'], Iy: ['x'], Ixy: ['x', 'y'] } as const;

/** One part, and which of its properties the working needs. */
export interface PartTask {
  readonly part: AreaPart;
  readonly label: PartLabel;
  readonly needs: ReadonlySet<Property>;
}

/** The symbol, value and measure of one of a part's own properties. */
export function ownProperty({ part, label }: PartTask, property: Property): Working {
  if (property === 'A')
    return { symbol: label.symbol('A'), value: part.area, measure: AREA, result: label.result('area') };
  if (property === 'x' || property === 'y') {
    const value = part.centroid[property];
    return { symbol: label.centroid(property), value, measure: LENGTH, result: label.result(`centroid.${property}`) };
  }
  const symbol = label.symbol('\\bar{I}', property.slice(1));
  return {
    symbol,
    value: part.moments[property],
    measure: SECOND_MOMENT,
    result: label.result(`centroidal.${property}`),
  };
}

export function ownSymbol(task: PartTask, property: Property): Arithmetic {
  const { symbol, value } = ownProperty(task, property);
  return named(symbol, value);
}

export const aboutOrigin = ({ moments, area, centroid }: AreaPart): SecondMoments => shiftAxes(moments, area, centroid);

/** The parallel-axis theorem backwards: from a moment about the x and y axes to the part's own. */
export function backToCentroid(task: PartTask, moment: Moment, atOrigin: Arithmetic): Arithmetic {
  const [a, b] = ARMS[moment].map((axis) => ownSymbol(task, axis));
  const A = ownSymbol(task, 'A');
  return b ? calc`${atOrigin} - ${A} * ${a ?? 0} * ${b}` : calc`${atOrigin} - ${A} * ${a ?? 0}^2`;
}
