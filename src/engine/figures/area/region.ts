import { pointOn } from '../../mechanics/area/edges.js';
import type { Curve } from '../../mechanics/fields.js';
import { rangeOf } from '../../mechanics/geometry/fields.js';
import { isConstant } from '../../mechanics/numerics/curves.js';
import { pairs, steps } from '../../mechanics/numerics/sums.js';
import { equationOf, labelCurve, noteUnits } from '../annotations/curves.js';
import type { Site } from '../dimensions/survey.js';
import { hides } from '../drawing.js';
import { each, itemsOf, varied, type Varied } from '../givens/varied.js';
import { signed } from '../givens/words.js';
import type { Spec } from './straight.js';
import type { Surface } from './surface.js';

export interface Range {
  readonly axis: 'x' | 'y';
  readonly from: number;
  readonly to: number;
}

/** Locates the ends of a curve and labels it with its equation, which it returns. */
export function annotateGraph(surface: Surface, range: Varied<Range>, curve: Varied<Curve>): string {
  const { drawing, letters } = surface;
  const { axis, from, to } = range.actual;
  const [along, across] = axis === 'x' ? letters : [letters[1], letters[0]];
  const ends = (['from', 'to'] as const).map((key): Site => {
    const height = varied((reading) => curve[reading].at(range[reading][key]) || 0);
    // The equation gives the height at each end, so it is dimensioned only where the author chose it.
    const isChosen =
      isConstant(curve.actual) || ['parameter', 'unknown'].includes(drawing.givens.length(each(height, Math.abs)).kind);
    const site = surface.site(
      varied((reading) => pointOn(axis, range[reading][key], height[reading])),
      { skips: isChosen ? [] : [across] },
    );
    if (!isChosen) surface.survey.graphed.push({ site, axis: across });
    return site;
  });
  if (isConstant(curve.actual)) {
    surface.survey.lines.push(...pairs(ends));
    return `${across} = ${signed(
      drawing.givens,
      each(curve, ({ at }) => at(from)),
    )}`;
  }
  surface.survey.hasEquations = true;
  const equation = equationOf(drawing, across, curve.actual, along);
  const points = steps(from, to, 50).map((place) => surface.onPage(pointOn(axis, place, curve.actual.at(place) || 0)));
  if (!hides(drawing, 'equations')) surface.later.push(() => labelCurve(drawing, points, equation));
  surface.later.push(() => noteUnits(drawing, curve.actual, letters));
  return equation;
}

export function rangeInWords(
  { drawing, letters }: Surface,
  range: Varied<Range>,
): Record<'variable' | 'from' | 'to', string> {
  const end = (key: 'from' | 'to'): string =>
    signed(
      drawing.givens,
      each(range, (own) => own[key]),
    );
  return { variable: letters[range.actual.axis === 'x' ? 0 : 1], from: end('from'), to: end('to') };
}

export function annotateRegion(surface: Surface, spec: Spec<'region'>): void {
  const range = each(spec, (own) => rangeOf(own, ['x', 'y']));
  const curves = itemsOf(each(spec, ({ between }) => between)).map((curve) => annotateGraph(surface, range, curve));
  surface.drawing.sheet.say('figure.region', {
    part: surface.partName(spec.actual),
    curves,
    ...rangeInWords(surface, range),
  });
}
