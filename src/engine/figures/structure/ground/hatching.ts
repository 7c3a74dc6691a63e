import { distance, dot, type Vector } from '../../../mechanics/numerics/plane.js';
import { step, towards, type Segment } from '../../page/geometry.js';
import { COLOURS, GUIDE, OUTLINE } from '../../page/inks.js';
import { line, lines, polygon, type Path } from '../../page/marks.js';

const DEPTH = 9;
const PITCH = 6.5;

/** A fixed surface, hatched on the side that `inward` points to. */
export function groundMarks([from, to]: Segment, inward: Vector): Path[] {
  const along = towards(from, to);
  // In step with any other stretch of the same surface, so that two may overlap.
  const first = Math.ceil(dot(from, along) / PITCH) * PITCH - dot(from, along);
  const count = Math.max(0, Math.floor((distance(from, to) - DEPTH - first) / PITCH) + 1);
  const strokes = Array.from({ length: count }, (_, index) => {
    const foot = step(from, along, first + index * PITCH);
    return [step(foot, along, DEPTH), step(foot, inward, DEPTH)];
  });
  return [
    polygon([from, to, step(to, inward, DEPTH), step(from, inward, DEPTH)], {
      layer: 'ground',
      fill: COLOURS.ground,
      opaque: true,
    }),
    lines(strokes, { ...GUIDE, layer: 'mount', weight: 0 }),
    line([from, to], { ...OUTLINE, layer: 'mount' }),
  ];
}
