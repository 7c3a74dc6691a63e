import { cross, distance, minus } from '../../mechanics/numerics/plane.js';
import { markAngle, markSlope, wholeSlope } from '../annotations/angles.js';
import { constant } from '../givens/varied.js';
import { isOblique, towards, turnBetween, type Segment } from '../page/geometry.js';
import { DOT, HIDDEN } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import type { Parts } from '../structure/bodies/parts.js';
import type { Stage } from '../structure/stage.js';
import type { AppliedForce, Arrow, MomentCentre } from './free-body.js';

/** Marks a force's direction as the equations use it: by whole numbers if they give it better than its angle does. */
export function markAngleOf({ sheet, givens }: Stage, { angleFrom, angleLabel }: AppliedForce, shaft: Segment): void {
  const outward = towards(...shaft);
  if (!isOblique(outward)) return;
  const from = angleFrom === 'y' ? { x: 0, y: Math.sign(outward.y) } : { x: Math.sign(outward.x), y: 0 };
  const sweep = turnBetween(from, outward);
  const { kind, text } = givens.angle(constant(Math.abs(sweep)));
  const slope = kind === 'ragged' && angleLabel === undefined ? wholeSlope(outward) : undefined;
  if (slope) markSlope(sheet, ...shaft, slope, 1);
  else markAngle(sheet, [{ vertex: shaft[0], from, sweep, reach: distance(...shaft) - 6 }], angleLabel ?? text);
}

/** Marks a centre of moments that has no name yet. If it is off the free body, the cut members are produced to it. */
export function markCentre(stage: Stage, parts: Parts, { at, label }: MomentCentre, arrows: readonly Arrow[]): void {
  const { sheet, view } = stage;
  const spot = view.at(at);
  if ([...parts.points.values()].some((point) => distance(view.at(point), spot) < 0.5)) return;
  for (const { force, shaft } of arrows) {
    const isThrough = Math.abs(cross(towards(...shaft), minus(spot, shaft[0]))) < 0.5;
    if (force.cause?.kind === 'member' && isThrough) sheet.draw(sheet.broken([shaft[0], spot], HIDDEN));
  }
  sheet.draw(circle(spot, 2.6, DOT));
  sheet.label(lettering(label), spot);
  sheet.say('figure.momentCentre', { name: label });
}
