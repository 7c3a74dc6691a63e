import { cross, distance, dot, minus } from '../../mechanics/numerics/plane.js';
import type { Layout, Point } from '../../mechanics/structure/layout/types.js';
import { markAngle, markSlope, wholeSlope } from '../annotations/angles.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { constant, each } from '../givens/varied.js';
import {
  areParallel,
  isOblique,
  leftOf,
  meeting,
  opposite,
  RIGHT,
  step,
  towards,
  turnBetween,
  unit,
} from '../page/geometry.js';
import { DOT, HIDDEN } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import type { Parts } from '../structure/bodies/parts.js';
import { markLine } from '../structure/measures/inclines.js';
import { drawLengths } from '../structure/measures/measures.js';
import { surveyOf } from '../structure/measures/survey.js';
import { layoutsOf, type Stage } from '../structure/stage.js';
import type { Arrow } from './free-body-arrows.js';
import type { MomentCentre } from './free-body.js';

/** Marks a force's direction as the equations use it: by whole numbers if they give it better than its angle does. */
export function markAngleOf({ sheet, givens }: Stage, { force, shaft }: Arrow, arrows: readonly Arrow[]): void {
  const { angleFrom = RIGHT, angleLabel } = force;
  const outward = towards(...shaft);
  const axis = unit(angleFrom);
  if (areParallel(outward, axis) || areParallel(outward, leftOf(axis))) return;
  const from = dot(axis, outward) < 0 ? opposite(axis) : axis;
  const sweep = turnBetween(from, outward);
  const { kind, text } = givens.angle(constant(Math.abs(sweep)));
  const slope = kind === 'ragged' && angleLabel === undefined && !isOblique(axis) ? wholeSlope(outward) : undefined;
  if (slope) return markSlope(sheet, ...shaft, slope, 1);
  // Another arrow from the same joint may be the angle's other side.
  const side = arrows.find(
    (other) => distance(other.shaft[0], shaft[0]) < 15 && dot(towards(...other.shaft), from) > 0.9999,
  );
  const vertex = side ? step(shaft[0], outward, meeting(shaft[0], outward, side.shaft[0], from)) : shaft[0];
  markAngle(
    sheet,
    [{ vertex, from, sweep, hasSide: side !== undefined, reach: distance(...shaft) - 6 }],
    angleLabel ?? text,
  );
}

/** Marks a centre of moments that has no name yet. If it is off the free body, the cut members are produced to it. */
export function markCentre(stage: Stage, parts: Parts, { at, label }: MomentCentre, arrows: readonly Arrow[]): void {
  const { sheet, view } = stage;
  const spot = view.at(at);
  if ([...parts.points.values()].some((point) => distance(view.at(point), spot) < 0.5)) return;
  for (const { force, shaft } of arrows) {
    const isThrough = Math.abs(cross(towards(...shaft), minus(spot, shaft[0]))) < 0.5;
    if (force.cause.kind === 'member' && isThrough) sheet.draw(sheet.broken([shaft[0], spot], HIDDEN));
  }
  sheet.draw(circle(spot, 2.6, DOT));
  sheet.label(lettering(label), spot);
  sheet.say('figure.momentCentre', { name: label });
}

/** Dimensions a free body as the problem's figure does, so that the arms in its moment equation can be read off it. */
export function markArms(stage: Stage, parts: Parts): void {
  const { solution } = stage.givens.instance;
  if (solution?.type !== 'structure') return;
  const layouts = layoutsOf(stage, solution);
  // A searched length or angle is drawn here at its answer, which is still to be found.
  const isMoved = ({ name, ...at }: Point): boolean => distance(layouts.actual.points.get(name) ?? at, at) > 0;
  if ([...stage.layout.points.values()].some(isMoved)) return;
  const among = <T extends { name: string }>(all: readonly T[], own: readonly T[]): T[] =>
    all.filter(({ name }) => own.some((other) => other.name === name));
  const isolated = each(layouts, (whole): Layout => {
    const bodies = among(whole.bodies, parts.bodies);
    return { ...whole, bodies, members: among(whole.members, parts.members), cables: [] };
  });
  const own: Stage = { ...stage, layouts: isolated, layout: isolated.actual };
  const survey = surveyOf(own, []);
  const { drawn } = chooseMeasures({ ...own, options: each(stage.options, ({ hide }) => ({ hide })) }, survey);
  for (const measure of drawn)
    if (measure.kind === 'inclination') markLine({ ...own, layout: { ...own.layout, contacts: [] } }, measure);
  drawLengths(own, survey, drawn);
}
