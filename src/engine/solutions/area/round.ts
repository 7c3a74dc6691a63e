import type { Arc } from '../../mechanics/area/edges.js';
import type { AreaPart } from '../../mechanics/area/parts.js';
import { FULL_TURN, heading, minus } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { LENGTH } from '../../quantities/dimension.js';
import { calc, degrees, inNumbers, named, sumOf, type Arithmetic } from '../arithmetic.js';
import type { PartLabel, Size } from '../geometry/parts.js';
import { ARMS, MOMENTS } from './own.js';
import type { Property, ShapeFormulas } from './shapes.js';

/** Circles, ellipses and slices of them. Tables give their moments about the centre, which are then moved. */
export function roundFormulas(part: AreaPart, label: PartLabel, arc: Arc): ShapeFormulas {
  const isCircle = arc.a === arc.b;
  const [a, b] = isCircle ? [named('r', arc.a), named('r', arc.a)] : [named('a', arc.a), named('b', arc.b)];
  const sizes: Size[] = isCircle
    ? [[a, LENGTH]]
    : [
        [a, LENGTH],
        [b, LENGTH],
      ];
  const radii: Radii = isCircle
    ? { a, b, ab: calc`${a}^2`, ab3: calc`${a}^4`, a3b: calc`${a}^4`, a2b2: calc`${a}^4` }
    : { a, b, ab: calc`${a} * ${b}`, ab3: calc`${a} * ${b}^3`, a3b: calc`${a}^3 * ${b}`, a2b2: calc`${a}^2 * ${b}^2` };
  const quarters = [arc.start, arc.sweep].map((angle) => (4 * angle) / FULL_TURN);
  const isSquare =
    quarters.every((count) => Math.abs(count - Math.round(count)) < 1e-9) && Math.round(quarters[1] ?? 0) !== 3;
  const slice = isSquare || arc.sweep === FULL_TURN ? tabulatedSlice(arc, radii) : anySlice(arc, radii);
  const arm = minus(part.centroid, arc.center);
  const [A, ex, ey] = [named(label.symbol('A'), part.area), named('e_x', arm.x), named('e_y', arm.y)];
  const moved = (central: Arithmetic | undefined, isOff: boolean, term: Arithmetic): Arithmetic | undefined =>
    central && isOff ? calc`${central} - ${term}` : central;
  return {
    name: message(`shape.${isCircle ? 'circle' : 'ellipse'}.${slice.kind}`),
    sizes: [...sizes, ...(slice.sizes ?? [])],
    moved: MOMENTS.filter((moment) => slice[moment] && ARMS[moment].some((axis) => arm[axis] !== 0)),
    A: slice.A,
    x: sumOf([arc.center.x, arm.x === 0 ? 0 : inNumbers(slice.x)]),
    y: sumOf([arc.center.y, arm.y === 0 ? 0 : inNumbers(slice.y)]),
    Ix: moved(slice.Ix, arm.y !== 0, calc`${A} * ${ey}^2`),
    Iy: moved(slice.Iy, arm.x !== 0, calc`${A} * ${ex}^2`),
    Ixy: moved(slice.Ixy, true, calc`${A} * ${ex} * ${ey}`),
  };
}

type Radii = Record<'a' | 'b' | 'ab' | 'ab3' | 'a3b' | 'a2b2', Arithmetic>;

/** A slice's properties, measured from its centre. */
interface Slice extends Record<Exclude<Property, 'Ixy'>, Arithmetic> {
  readonly kind: 'whole' | 'half' | 'quarter' | 'sector';
  readonly Ixy?: Arithmetic;
  readonly sizes?: readonly Size[];
}

function tabulatedSlice({ start, sweep }: Arc, { a, b, ab, ab3, a3b, a2b2 }: Radii): Slice {
  const shares = Math.round(FULL_TURN / sweep);
  const bisector = heading(start + sweep / 2);
  const signed = (sign: number, size: Arithmetic): Arithmetic => (sign < 0 ? calc`-${size}` : size);
  return {
    kind: shares === 1 ? 'whole' : shares === 2 ? 'half' : 'quarter',
    A: shares === 1 ? calc`pi * ${ab}` : calc`pi * ${ab} / ${shares}`,
    x: signed(bisector.x, calc`4 * ${a} / (3 * pi)`),
    y: signed(bisector.y, calc`4 * ${b} / (3 * pi)`),
    Ix: calc`pi * ${ab3} / ${4 * shares}`,
    Iy: calc`pi * ${a3b} / ${4 * shares}`,
    Ixy: shares === 4 ? signed(bisector.x * bisector.y, calc`${a2b2} / 8`) : undefined,
  };
}

function anySlice({ start, sweep }: Arc, { a, b, ab, ab3, a3b, a2b2 }: Radii): Slice {
  const [from, to] = [named('\\varphi_1', degrees(start)), named('\\varphi_2', degrees(start + sweep))];
  const angle = named('\\Delta\\varphi', sweep);
  const skew = calc`(sin(2 * ${to}) - sin(2 * ${from})) / 2`;
  return {
    kind: 'sector',
    sizes: [
      [from, 'angle'],
      [to, 'angle'],
      [angle, undefined],
    ],
    A: calc`${ab} * ${angle} / 2`,
    x: calc`2 * ${a} * (sin(${to}) - sin(${from})) / (3 * ${angle})`,
    y: calc`2 * ${b} * (cos(${from}) - cos(${to})) / (3 * ${angle})`,
    Ix: calc`${ab3} / 8 * (${angle} - ${skew})`,
    Iy: calc`${a3b} / 8 * (${angle} + ${skew})`,
    Ixy: calc`${a2b2} / 16 * (cos(2 * ${from}) - cos(2 * ${to}))`,
  };
}
