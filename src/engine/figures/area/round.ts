import { ANGLE } from '../../expressions/types.js';
import { sweepOf } from '../../mechanics/geometry/fields.js';
import { distance, FULL_TURN, heading, plus, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { markDirection } from '../annotations/directions.js';
import { aslant, markCenter, markRadius } from '../annotations/radii.js';
import { hides } from '../drawing.js';
import { each, varied, type Varied } from '../givens/varied.js';
import { signed } from '../givens/words.js';
import { isOblique, step } from '../page/geometry.js';
import { GUIDE } from '../page/inks.js';
import { line } from '../page/marks.js';
import type { Spec } from './straight.js';
import type { Surface } from './surface.js';

/** A circle, or with `from` and `to`, an arc of one. */
export interface Round {
  readonly center: Vector;
  readonly radius: number;
  readonly from?: number;
  readonly to?: number;
}

/** Locates an arc by its centre, its radius and the directions of its ends. */
export function annotateArc(surface: Surface, round: Varied<Round>): void {
  const { drawing, survey, onPage } = surface;
  const { center, radius, from = 0, to = FULL_TURN } = round.actual;
  const sweep = sweepOf(from, to);
  const middle = surface.site(each(round, (own) => own.center));
  markCenter(drawing.sheet, onPage(center), Math.min(5, 0.6 * radius * drawing.view.scale));
  for (const key of sweep < FULL_TURN ? (['from', 'to'] as const) : []) {
    const way = each(round, (own) => heading(own[key] ?? 0));
    const end = varied((reading) => step(round[reading].center, way[reading], round[reading].radius));
    survey.ties.push([middle, surface.site(end)]);
    if (!isOblique(way.actual)) continue;
    drawing.sheet.draw(line([onPage(center), onPage(end.actual)], GUIDE));
    if (survey.axes.includes('z')) drawing.sheet.note(arcNote(surface, round));
    else markDirection(drawing, way, [onPage(center), onPage(end.actual)]);
  }
  const given = drawing.givens.length(each(round, (own) => own.radius));
  if (given.isHidden || hides(drawing, 'dimensions')) return;
  const rim = steps(from, from + sweep, 24)
    .slice(1, -1)
    .map((angle) => onPage(step(center, heading(angle), radius)));
  const text = drawing.givens.use(given);
  surface.later.push(() => markRadius(drawing.sheet, onPage(center), aslant(rim, onPage(center)), text));
}

/** An angle cannot be drawn true in an axonometric view. */
function arcNote(surface: Surface, round: Varied<Round>): string {
  const { from, to } = arcInWords(surface, round);
  return `$${surface.letters[0]} \\to ${surface.letters[1]}$: ${from} … ${to}`;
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
  annotateArc(surface, round);
  surface.drawing.sheet.say(`figure.${spec.actual.shape}`, {
    part: surface.partName(spec.actual),
    ...arcInWords(surface, round),
  });
}

export function annotateEllipse(surface: Surface, spec: Spec<'ellipse'>): void {
  const { drawing, onPage, survey } = surface;
  const center = each(spec, (own) => vector(own.center));
  const { from = 0, to = FULL_TURN } = spec.actual;
  const middle = surface.site(center);
  markCenter(drawing.sheet, onPage(center.actual));
  const quarters = [0, 1, 2, 3].map((quarter) => heading((quarter * Math.PI) / 2));
  const isOnArc = (way: Vector): boolean =>
    steps(from, from + sweepOf(from, to), 360).some((angle) => distance(heading(angle), way) < 0.01);
  for (const way of quarters.filter(isOnArc)) {
    survey.lines.push([
      middle,
      surface.site(varied((r) => plus(center[r], { x: way.x * spec[r].a, y: way.y * spec[r].b }))),
    ]);
  }
  const round = each(spec, (own) => ({ ...own, center: vector(own.center), radius: own.a }));
  const words = arcInWords(surface, round);
  if ([from, to].some((angle) => isOblique(heading(angle)))) drawing.sheet.note(arcNote(surface, round));
  const b = drawing.givens.length(each(spec, (own) => own.b)).text;
  drawing.sheet.say(spec.actual.from === undefined ? 'figure.ellipse' : 'figure.partEllipse', {
    part: surface.partName(spec.actual),
    ...words,
    b,
  });
}
