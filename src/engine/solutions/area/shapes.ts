import type { AreaPart, AreaPartSpec } from '../../mechanics/area/parts.js';
import { minus, type Vector } from '../../mechanics/numerics/plane.js';
import { message, type Message } from '../../messages/message.js';
import { LENGTH } from '../../quantities/dimension.js';
import { calc, degrees, named, sumOf, type Arithmetic } from '../arithmetic.js';
import type { PartLabel, Size } from '../geometry/parts.js';

export type Moment = 'Ix' | 'Iy' | 'Ixy';
/** A part's own area, the coordinates of its centroid, and its moments about that centroid. */
export type Property = 'A' | 'x' | 'y' | Moment;

/** What a table of shapes says of one. A property with no formula is simply stated. */
export interface ShapeFormulas extends Partial<Record<Property, Arithmetic>> {
  readonly name: Message;
  readonly sizes?: readonly Size[];
  /** The second moments that tables give about the centre of an arc, and that are moved to the centroid. */
  readonly moved?: readonly Moment[];
}

export function rectangleFormulas(spec: Extract<AreaPartSpec, { shape: 'rectangle' }>): ShapeFormulas {
  const {
    corner: [x, y],
    width,
    height,
    rotate = 0,
  } = spec;
  const [b, h, turn] = [named('b', width), named('h', height), named('\\alpha', degrees(rotate))];
  const sizes: Size[] = [
    [b, LENGTH],
    [h, LENGTH],
  ];
  const common = { name: message('shape.rectangle'), A: calc`${b} * ${h}` };
  if (rotate === 0) {
    const moments = { Ix: calc`${b} * ${h}^3 / 12`, Iy: calc`${h} * ${b}^3 / 12` };
    return { ...common, sizes, ...moments, x: sumOf([x, calc`${width} / 2`]), y: sumOf([y, calc`${height} / 2`]) };
  }
  const [cos, sin] = [calc`cos(${degrees(rotate)})`, calc`sin(${degrees(rotate)})`];
  return {
    ...common,
    sizes: [...sizes, [turn, 'angle']],
    x: sumOf([x, calc`${width} / 2 * ${cos}`, calc`${-height} / 2 * ${sin}`]),
    y: sumOf([y, calc`${width} / 2 * ${sin}`, calc`${height} / 2 * ${cos}`]),
    Ix: calc`${b} * ${h} / 12 * ((${h} * cos(${turn}))^2 + (${b} * sin(${turn}))^2)`,
    Iy: calc`${b} * ${h} / 12 * ((${b} * cos(${turn}))^2 + (${h} * sin(${turn}))^2)`,
    Ixy: calc`${b} * ${h} / 24 * (${b}^2 - ${h}^2) * sin(2 * ${turn})`,
  };
}

export function triangleFormulas(
  part: AreaPart,
  label: PartLabel,
  [p, q, r]: readonly [Vector, Vector, Vector],
): ShapeFormulas {
  const span = (axis: keyof Vector): number =>
    Math.max(p[axis], q[axis], r[axis]) - Math.min(p[axis], q[axis], r[axis]);
  const hasSideAt = (axis: keyof Vector): boolean => p[axis] === q[axis] || q[axis] === r[axis] || r[axis] === p[axis];
  const mean = (axis: keyof Vector): Arithmetic => calc`(${p[axis]} + ${q[axis]} + ${r[axis]}) / 3`;
  const [b, h] = [named('b', span('x')), named('h', span('y'))];
  const centroid = { x: mean('x'), y: mean('y') };
  const isRight =
    hasSideAt('x') && hasSideAt('y') && Math.abs(span('x') * span('y') - 2 * part.area) < 1e-9 * part.area;
  if (isRight) {
    const product = calc`${b}^2 * ${h}^2 / 72`;
    return {
      name: message('shape.rightTriangle'),
      sizes: [
        [b, LENGTH],
        [h, LENGTH],
      ],
      A: calc`${b} * ${h} / 2`,
      ...centroid,
      Ix: calc`${b} * ${h}^3 / 36`,
      Iy: calc`${h} * ${b}^3 / 36`,
      Ixy: part.moments.Ixy > 0 ? product : calc`-${product}`,
    };
  }
  // A triangle's moments are those of a twelfth of its area at each vertex, measured from its centroid.
  const arms = [p, q, r].map((vertex) => minus(vertex, part.centroid));
  const moment = (tex: string, term: (arm: Vector) => Arithmetic): Arithmetic =>
    calc`${named(label.symbol('A'), part.area)} / 12 * ${named(`\\sum ${tex}`, sumOf(arms.map(term)))}`;
  const [u, v] = [minus(q, p), minus(r, p)];
  return {
    name: message('shape.triangle'),
    A: calc`abs(${u.x} * ${v.y} - ${v.x} * ${u.y}) / 2`,
    ...centroid,
    Ix: moment('(y_k - \\bar{y})^2', ({ y }) => calc`${y}^2`),
    Iy: moment('(x_k - \\bar{x})^2', ({ x }) => calc`${x}^2`),
    Ixy: moment('(x_k - \\bar{x})(y_k - \\bar{y})', ({ x, y }) => calc`${x} * ${y}`),
  };
}
