import { sweepOf } from '../../mechanics/geometry/fields.js';
import { FULL_TURN, heading, plus, vector, withinTurn } from '../../mechanics/numerics/plane.js';
import { markCenter } from '../annotations/radii.js';
import type { Site } from '../dimensions/survey.js';
import { each, varied } from '../givens/varied.js';
import { arcInWords, markRay } from './round.js';
import type { Spec } from './straight.js';
import type { Surface } from './surface.js';

/** Locates an ellipse by its centre and the tips of its axes. */
export function annotateEllipse(surface: Surface, spec: Spec<'ellipse'>): void {
  const { drawing, onPage, survey } = surface;
  const { a, b, from = 0, to = FULL_TURN } = spec.actual;
  const center = each(spec, (own) => vector(own.center));
  const middle = surface.site(center, { radius: a });
  markCenter(drawing.sheet, onPage(center.actual));

  const tipAt = (angle: number): Site => {
    const { x, y } = heading(angle);
    const at = varied((reading) => plus(center[reading], { x: x * spec[reading].a, y: y * spec[reading].b }));
    const tip = surface.site(at, { isMinor: true });
    survey.lines.push([middle, tip]);
    return tip;
  };
  const isOnArc = (angle: number): boolean => withinTurn(angle - from + 1e-9) <= sweepOf(from, to) + 2e-9;
  for (const angle of [0, Math.PI / 2]) {
    const [first, second] = [angle, angle + Math.PI].filter(isOnArc).map(tipAt);
    if (first && second) survey.midways.push([middle, first, second]);
    // A slice that reaches neither tip still needs that semi-axis.
    if (!first) tipAt(angle);
  }
  for (const key of sweepOf(from, to) < FULL_TURN ? (['from', 'to'] as const) : []) {
    const way = each(spec, (own) => heading(own[key] ?? 0));
    markRay(surface, center.actual, way, 1 / Math.hypot(way.actual.x / a, way.actual.y / b));
  }

  const round = each(spec, (own) => ({ ...own, center: vector(own.center), radius: own.a }));
  drawing.sheet.say(spec.actual.from === undefined ? 'figure.ellipse' : 'figure.partEllipse', {
    part: surface.partName(spec.actual),
    ...arcInWords(surface, round),
    b: drawing.givens.length(each(spec, (own) => own.b)).text,
  });
}
