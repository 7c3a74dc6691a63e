import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import { arcPoints, frameAt, step, towards } from '../page/geometry.js';
import { THIN, type Ink } from '../page/inks.js';
import { line, polygon, type Path } from '../page/marks.js';

const headLength = ({ width = 1 }: Ink): number => 6 + 2.6 * width;

export function arrowhead(tip: Vector, direction: Vector, ink: Ink = THIN): Path {
  const length = headLength(ink);
  const at = frameAt(tip, direction);
  const half = length * ((ink.width ?? 1) > 1 ? 0.34 : 0.26);
  return polygon([tip, at(-length, half), at(-length, -half)], {
    layer: ink.layer,
    fill: ink.stroke,
    weight: 0.3,
    opaque: ink.opaque,
  });
}

export function arrow(tail: Vector, tip: Vector, ink: Ink = THIN): Path[] {
  const direction = towards(tail, tip);
  const neck = step(tip, direction, -Math.min(distance(tail, tip), 0.8 * headLength(ink)));
  return [line([tail, neck], ink), arrowhead(tip, direction, ink)];
}

/** An arc with a head at its end. */
export function curvedArrow(center: Vector, radius: number, start: number, sweep: number, ink: Ink = THIN): Path[] {
  const head = Math.sign(sweep) * Math.min(Math.abs(sweep), headLength(ink) / radius);
  const [neck = center, ...rest] = arcPoints(center, radius, start + sweep - head, head);
  const tip = rest.at(-1) ?? neck;
  return [line(arcPoints(center, radius, start, sweep - 0.8 * head), ink), arrowhead(tip, towards(neck, tip), ink)];
}
