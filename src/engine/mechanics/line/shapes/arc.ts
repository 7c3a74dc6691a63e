import * as z from 'zod';
import { sin } from '../../../expressions/arithmetic.js';
import { Arc } from '../../area/edges.js';
import { angle, length, type Resolved } from '../../fields.js';
import { position3, positive, sweepOf } from '../../geometry/fields.js';
import { heading, plus, times, type Vector } from '../../numerics/plane.js';
import { ACROSS, inPlane, vector3, type Vector3 } from '../../numerics/space.js';
import type { Wire } from '../wire.js';

export const arcSchema = z.strictObject({
  shape: z.literal('arc').describe('An arc of a circle.'),
  center: position3.describe('The centre of the circle.'),
  radius: length.describe('The radius.'),
  from: angle.describe("Where it starts, measured from its plane's first axis towards the second."),
  to: angle.describe('Where it ends, going the same way round.'),
  plane: z.enum(['xy', 'yz', 'zx']).optional().describe('The plane that it is parallel to: xy by default.'),
});

const NORMALS = { xy: 'z', yz: 'x', zx: 'y' } as const;

export function arc(spec: Resolved<z.output<typeof arcSchema>>): Wire {
  const [r, sweep, center] = [positive(spec.radius, 'radius'), sweepOf(spec.from, spec.to), vector3(spec.center)];
  const normal = NORMALS[spec.plane ?? 'xy'];
  const [u, v] = ACROSS[normal];
  const flatten = (point: Vector3): Vector => ({ x: point[u], y: point[v] });
  const lift = ({ x, y }: Vector): Vector3 => inPlane(normal, x, y, center[normal]);
  const flat = new Arc(flatten(center), r, r, spec.from, sweep);
  const half = sweep / 2;
  return {
    length: r * sweep,
    centroid: lift(plus(flat.center, times(heading(spec.from + half), (r * sin(half)) / half))),
    box: { min: lift(flat.bounds.min), max: lift(flat.bounds.max) },
    at: (t) => lift(flat.at(t)),
    chords: flat.chords,
    locate: (point) => flat.locate(flatten(point)),
  };
}
