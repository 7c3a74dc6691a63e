import * as z from 'zod';
import { sin } from '../../../expressions/arithmetic.js';
import { angle, length, position, type Resolved } from '../../fields.js';
import { hole, positive, sweepOf } from '../../geometry/fields.js';
import { FULL_TURN, heading, vector, withinTurn } from '../../numerics/plane.js';
import { Arc, Segment } from '../edges.js';
import { turnAxes } from '../moments.js';
import { Outline, type Shape } from '../outline.js';

const center = position.describe('The centre of the whole circle or ellipse.');
const radius = length.describe('The radius.');
const from = angle.describe('Where it starts, counter-clockwise from +x.');
const to = angle.describe('Where it ends, going counter-clockwise.');

export const circleSchema = z.strictObject({ shape: z.literal('circle').describe('A circle.'), center, radius, hole });

export const sectorSchema = z.strictObject({
  shape: z.literal('sector').describe('A slice of a circle, such as a half or a quarter.'),
  center,
  radius,
  from,
  to,
  hole,
});

export const ellipseSchema = z
  .strictObject({
    shape: z.literal('ellipse').describe('An ellipse, or a slice of one.'),
    center,
    a: length.describe('The semi-axis along x.'),
    b: length.describe('The semi-axis along y.'),
    from: from.optional(),
    to: to.optional(),
    hole,
  })
  .refine((part) => (part.from === undefined) === (part.to === undefined), { error: 'area.ellipseAngles' });

export function circle(spec: Resolved<z.output<typeof circleSchema>>): Shape {
  const r = positive(spec.radius, 'radius');
  return slice(new Arc(vector(spec.center), r, r, 0, FULL_TURN));
}

export function sector(spec: Resolved<z.output<typeof sectorSchema>>): Shape {
  const r = positive(spec.radius, 'radius');
  return slice(new Arc(vector(spec.center), r, r, spec.from, sweepOf(spec.from, spec.to)));
}

export function ellipse(spec: Resolved<z.output<typeof ellipseSchema>>): Shape {
  const [a, b] = [positive(spec.a, 'a'), positive(spec.b, 'b')];
  const { from = 0, to = FULL_TURN } = spec;
  const eccentric = (polar: number): number => Math.atan2(a * heading(polar).y, b * heading(polar).x);
  const sweep = sweepOf(from, to) === FULL_TURN ? FULL_TURN : withinTurn(eccentric(to) - eccentric(from));
  return slice(new Arc(vector(spec.center), a, b, eccentric(from), sweep));
}

/** The area between an arc and its centre: a sector of the unit circle, stretched by a along x and b along y. */
function slice(arc: Arc): Shape {
  const { center, a, b, start, sweep } = arc;
  const half = sweep / 2;
  const arm = (2 * sin(half)) / (3 * half);
  const aboutBisector = { Ix: (sweep - sin(sweep)) / 8, Iy: (sweep + sin(sweep)) / 8 - half * arm ** 2, Ixy: 0 };
  const { Ix, Iy, Ixy } = turnAxes(aboutBisector, -(start + half));
  const bisector = heading(start + half);
  const radii = sweep === FULL_TURN ? [] : [new Segment(arc.at(1), center), new Segment(center, arc.at(0))];
  return {
    area: a * b * half,
    centroid: { x: center.x + a * arm * bisector.x, y: center.y + b * arm * bisector.y },
    moments: { Ix: Ix * a * b ** 3, Iy: Iy * a ** 3 * b, Ixy: Ixy * (a * b) ** 2 },
    outline: new Outline([[arc, ...radii]], (p) =>
      Number(arc.side(p) < 0 && (sweep === FULL_TURN || arc.locate(p) <= 1)),
    ),
  };
}
