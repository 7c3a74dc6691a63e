import { ANGLE } from '../../expressions/types.js';
import { sweepOf } from '../../mechanics/geometry/fields.js';
import { FULL_TURN, heading, rotate, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { inclinationOf, markDirection } from '../annotations/directions.js';
import { aslant, markCenter, markRadius, sizeOfCircle } from '../annotations/radii.js';
import { hides } from '../drawing.js';
import { each, varied, type Varied } from '../givens/varied.js';
import { signed } from '../givens/words.js';
import { bearing, isOblique, step, towards, type Segment } from '../page/geometry.js';
import { GUIDE, THIN } from '../page/inks.js';
import { lettering, line } from '../page/marks.js';
import type { Spec } from './straight.js';
import type { Surface } from './surface.js';

/** A circle, or with `from` and `to`, an arc of one. */
export interface Round {
  readonly center: Vector;
  readonly radius: number;
  readonly from?: number;
  readonly to?: number;
  readonly hole?: boolean;
}

/** Locates an arc by its centre, its radius and the directions of its ends. */
export function annotateArc(surface: Surface, round: Varied<Round>): void {
  const { center, radius, from = 0, to = FULL_TURN } = round.actual;
  const middle = surface.site(
    each(round, (own) => own.center),
    { radius, rim: sweepOf(from, to) < FULL_TURN ? undefined : radius },
  );
  for (const key of sweepOf(from, to) < FULL_TURN ? (['from', 'to'] as const) : []) {
    const way = each(round, (own) => heading(own[key] ?? 0));
    const end = varied((reading) => step(round[reading].center, way[reading], round[reading].radius));
    surface.survey.ties.push([middle, surface.site(end, { isMinor: true })]);
    markRay(surface, center, way, radius);
  }
  markSize(surface, round);
}

/** Draws a ray from a centre with its angle, unless it runs along an axis. */
export function markRay(surface: Surface, center: Vector, way: Varied<Vector>, length: number): void {
  const { drawing, survey, onPage } = surface;
  if (!isOblique(way.actual)) return;
  const ray: Segment = [onPage(center), onPage(step(center, way.actual, length))];
  drawing.sheet.draw(line(ray, GUIDE));
  if (!survey.isFirst(`ray ${spotOf(ray[0])} ${bearing(way.actual).toFixed(6)}`)) return;
  if (!survey.axes.includes('z')) return markDirection(drawing, way, ray);
  const { from, sweep, given } = inclinationOf(way, drawing.givens);
  if (given.kind === 'secret' || given.isHidden || hides(drawing, 'dimensions')) return;
  // In space the angle lies in its own plane, and is foreshortened with it.
  const at = (share: number, reach = 0.45): Vector => onPage(step(center, rotate(from, share * sweep), reach * length));
  drawing.sheet.draw(
    line([ray[0], at(0, 0.6)], GUIDE),
    line(
      steps(0, 1, 16).map((share) => at(share)),
      THIN,
    ),
  );
  const words = lettering(drawing.givens.use(given));
  surface.later.push(() => drawing.sheet.label(words, at(0.5), { toward: towards(ray[0], at(0.5)), gap: 3 }));
}

const spotOf = ({ x, y }: Vector): string => `${Math.round(x) + 0},${Math.round(y) + 0}`;

/** Marks the centre and the radius. Like holes share one mark, and so do arcs of one circle. */
export function markSize(surface: Surface, round: Varied<Round>): void {
  const { drawing, survey, onPage } = surface;
  const { sheet, givens, view } = drawing;
  const { center, radius, from = 0, to = FULL_TURN, hole } = round.actual;
  const sweep = sweepOf(from, to);
  markCenter(sheet, onPage(center), Math.min(5, 0.6 * radius * view.scale));
  const size = each(round, (own) => own.radius);
  const { given, isDiameter } =
    sweep < FULL_TURN ? { given: givens.length(size), isDiameter: false } : sizeOfCircle(givens, survey, size);
  const kind = `radius ${given.text} ${sweep === FULL_TURN && hole ? 'hole' : spotOf(onPage(center))}`;
  if (given.isHidden || hides(drawing, 'dimensions') || !survey.isFirst(kind)) return;
  const rim = steps(from, from + sweep, 24)
    .slice(1, -1)
    .map((angle) => onPage(step(center, heading(angle), radius)));
  const text = givens.use(given);
  surface.later.push(() => {
    const count = kind.endsWith('hole') ? survey.tally.get(kind) : 1;
    markRadius(sheet, onPage(center), aslant(rim, onPage(center)), text, true, { isDiameter, count });
  });
}

export function arcInWords(
  surface: Surface,
  round: Varied<Round>,
): Record<'center' | 'radius' | 'from' | 'to' | 'first' | 'second', string> {
  const { givens } = surface.drawing;
  return {
    center: surface.coordinates(each(round, ({ center }) => center)),
    radius: givens.length(each(round, ({ radius }) => radius)).text,
    from: signed(
      givens,
      each(round, ({ from = 0 }) => from),
      ANGLE,
    ),
    to: signed(
      givens,
      each(round, ({ to = FULL_TURN }) => to),
      ANGLE,
    ),
    first: surface.letters[0],
    second: surface.letters[1],
  };
}

export function annotateRound(surface: Surface, spec: Spec<'circle' | 'sector'>): void {
  const round = each(spec, (own) => ({ ...own, center: vector(own.center) }));
  if (surface.spaced.has(spec.actual)) markSize(surface, round);
  else annotateArc(surface, round);
  surface.drawing.sheet.say(`figure.${spec.actual.shape}`, {
    part: surface.partName(spec.actual),
    ...arcInWords(surface, round),
  });
}
