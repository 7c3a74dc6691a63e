import * as z from 'zod';
import { angle, length, position, type Resolved } from '../../fields.js';
import { hole, positive } from '../../geometry/fields.js';
import { plus, rotate, vector, type Vector } from '../../numerics/plane.js';
import { turnAxes } from '../moments.js';
import { Outline, sidesOf, windingNumber, type Shape } from '../outline.js';

export const rectangleSchema = z.strictObject({
  shape: z.literal('rectangle').describe('A rectangle.'),
  corner: position.describe('The lower left corner.'),
  width: length.describe('The size along x, before any rotation.'),
  height: length.describe('The size along y, before any rotation.'),
  rotate: angle.optional().describe('Turns it counter-clockwise about its corner.'),
  hole,
});

export function rectangle(spec: Resolved<z.output<typeof rectangleSchema>>): Shape {
  const [b, h] = [positive(spec.width, 'width'), positive(spec.height, 'height')];
  const turn = spec.rotate ?? 0;
  const place = (x: number, y: number): Vector => plus(vector(spec.corner), rotate({ x, y }, turn));
  const sides = sidesOf([place(0, 0), place(b, 0), place(b, h), place(0, h)]);
  return {
    area: b * h,
    centroid: place(b / 2, h / 2),
    moments: turnAxes({ Ix: (b * h ** 3) / 12, Iy: (h * b ** 3) / 12, Ixy: 0 }, 0 - turn),
    outline: new Outline([sides], (point) => windingNumber(sides, point)),
  };
}
