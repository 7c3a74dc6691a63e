import type { Vector } from '../../../mechanics/numerics/plane.js';
import { barMarks } from '../../page/bars.js';
import { frameAt, type Segment } from '../../page/geometry.js';
import { COLOURS, DOT, filled, type Ink } from '../../page/inks.js';
import { circle, polygon, type Mark } from '../../page/marks.js';

export const BRACKET: Ink = { ...filled(COLOURS.metal, 'mount', 1.1), opaque: true };

/** What joins a point to the ground, which lies `height` from it along `way`. */
export interface Bracket {
  /** A `strap` is slim, and lies in front of the wheel or plate that it holds. */
  readonly kind: 'pin' | 'strap' | 'roller';
  readonly at: Vector;
  readonly way: Vector;
  readonly height: number;
}

const HALF_WIDTHS = { pin: 22, strap: 18, roller: 24 };

export function bracketMarks({ kind, at, way, height }: Bracket): Mark[] {
  const place = frameAt(at, way);
  if (kind === 'roller') {
    const deck = height - 7;
    const wheel: Ink = { ...BRACKET, fill: COLOURS.paper, width: 0.9 };
    return [
      polygon([place(-4, 0), place(deck, 12), place(deck, -12)], BRACKET),
      ...[-7.5, 0, 7.5].map((across) => circle(place(deck + 3.5, across), 3.1, wheel)),
    ];
  }
  const [neck, foot] = kind === 'strap' ? [4.5, 7] : [4, Math.min(13, 0.62 * height)];
  const corners = [place(-5, 0), place(-3, neck), place(height, foot), place(height, -foot), place(-3, -neck)];
  return [polygon(corners, kind === 'strap' ? { ...BRACKET, layer: 'fitting' } : BRACKET)];
}

/** The stretch of ground under a bracket. */
export function footingOf({ kind, at, way, height }: Bracket): Segment {
  const place = frameAt(at, way);
  return [place(height, -HALF_WIDTHS[kind]), place(height, HALF_WIDTHS[kind])];
}

/** An arm from a wheel's axle to a bolt in the side of a table or a ramp. */
export function armMarks(axle: Vector, bolt: Vector): Mark[] {
  return [...barMarks([[axle, bolt]], 9, COLOURS.metal, 'fitting'), circle(bolt, 1.8, DOT)];
}
