import type { Vector } from '../../mechanics/numerics/plane.js';
import { COLOURS, type Ink } from './inks.js';
import { lines, type Mark } from './marks.js';

const EDGE = 1.1;

/** Bars of one piece, with round ends: a broad dark stroke with a narrower light one on it. */
export function barMarks(
  paths: readonly (readonly Vector[])[],
  width: number,
  fill: string,
  layer: Ink['layer'],
): Mark[] {
  return [
    lines(paths, { layer, stroke: COLOURS.line, width: width + EDGE, opaque: true, weight: 1.5 }),
    lines(paths, { layer, stroke: fill, width: width - EDGE, weight: 0 }),
  ];
}
