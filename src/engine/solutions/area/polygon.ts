import { cross, type Vector } from '../../mechanics/numerics/plane.js';
import { net } from '../../mechanics/numerics/sums.js';
import { message } from '../../messages/message.js';
import { AREA, LENGTH, SECOND_MOMENT, VOLUME, type Dimension } from '../../quantities/dimension.js';
import { calc, named, type Arithmetic } from '../arithmetic.js';
import type { Sheet } from '../sheet.js';
import { backToCentroid, ownProperty, ownSymbol, PROPERTIES, type PartTask } from './own.js';
import type { Property } from './shapes.js';

/** What multiplies c = xₖ yₖ₊₁ − xₖ₊₁ yₖ in the sum for each property, for the side from p to q. */
interface SideTerm {
  readonly symbol: string;
  readonly definition: string;
  readonly dimension: Dimension;
  readonly factor: (p: Vector, q: Vector) => number;
}

const first = (u: keyof Vector): SideTerm => ({
  symbol: `s_{${u}}`,
  definition: `(${u}_k + ${u}_{k+1})\\,c`,
  dimension: VOLUME,
  factor: (p, q) => p[u] + q[u],
});

const second = (u: keyof Vector): SideTerm => ({
  symbol: `s_{${u}${u}}`,
  definition: `(${u}_k^2 + ${u}_k ${u}_{k+1} + ${u}_{k+1}^2)\\,c`,
  dimension: SECOND_MOMENT,
  factor: (p, q) => p[u] ** 2 + p[u] * q[u] + q[u] ** 2,
});

const TERMS: Record<Property, SideTerm> = {
  A: { symbol: 'c', definition: 'x_k y_{k+1} - x_{k+1} y_k', dimension: AREA, factor: () => 1 },
  x: first('x'),
  y: first('y'),
  Ix: second('y'),
  Iy: second('x'),
  Ixy: {
    symbol: 's_{xy}',
    definition: '(2 x_k y_k + x_k y_{k+1} + x_{k+1} y_k + 2 x_{k+1} y_{k+1})\\,c',
    dimension: SECOND_MOMENT,
    factor: (p, q) => net([2 * p.x * p.y, p.x * q.y, q.x * p.y, 2 * q.x * q.y], Number),
  },
};

/** The surveyor's formula and its kin, as a table with a row for each side. */
export function writePolygon(sheet: Sheet, task: PartTask, corners: readonly Vector[]): void {
  const sidesOf = (points: readonly Vector[]): [Vector, Vector][] =>
    points.map((p, k) => [p, points[k + 1] ?? points[0] ?? p]);
  const isClockwise = net(sidesOf(corners), ([p, q]) => cross(p, q)) < 0;
  const sides = sidesOf(isClockwise ? corners.toReversed() : corners);
  const properties = PROPERTIES.filter((property) => property === 'A' || task.needs.has(property));
  const terms = properties.map((property) => TERMS[property]);
  const valueOf = ({ factor }: SideTerm, [p, q]: [Vector, Vector]): number =>
    factor(p, q) * net([p.x * q.y, -q.x * p.y], Number) + 0;
  const total = (term: SideTerm): number => net(sides, (side) => valueOf(term, side));
  sheet.say(message('working.polygon'));
  sheet.display(...terms.map(({ symbol, definition }) => `${symbol} = ${definition}\\qquad`));
  sheet.table({
    columns: [
      { heading: 'k' },
      ...['x_k', 'y_k'].map((heading) => ({ heading, unit: sheet.unit(LENGTH) })),
      ...terms.map(({ symbol, dimension }) => ({ heading: symbol, unit: sheet.unit(dimension) })),
    ],
    rows: sides.map((side, k) => [k + 1, side[0].x, side[0].y, ...terms.map((term) => valueOf(term, side))]),
    totals: ['\\sum', null, null, ...terms.map(total)],
  });
  for (const property of properties) {
    const sum = named(`\\sum ${TERMS[property].symbol}`, total(TERMS[property]));
    sheet.derive(formulaOf(task, property, sum), ownProperty(task, property));
  }
}

function formulaOf(task: PartTask, property: Property, sum: Arithmetic): Arithmetic {
  if (property === 'A') return calc`${sum} / 2`;
  if (property === 'x' || property === 'y') return calc`${sum} / (6 * ${ownSymbol(task, 'A')})`;
  return backToCentroid(task, property, calc`${sum} / ${property === 'Ixy' ? 24 : 12}`);
}
