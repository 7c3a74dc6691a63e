import { distance, heading, type Vector } from '../../mechanics/numerics/plane.js';
import type { Instance } from '../../problems/variants/instance.js';
import { seamMarks } from '../area/material.js';
import type { Figure } from '../figure.js';
import { arcPoints } from '../page/geometry.js';
import { COLOURS, DOT, filled } from '../page/inks.js';
import { circle, lettering, polygon, type Mark } from '../page/marks.js';
import type { Position } from '../page/view.js';
import { drawBareBody, finish } from './bare-body.js';

const RADIUS = 6;

/** The quartered circle that stands for a centre of mass. */
function centroidMarks(center: Vector): Mark[] {
  const ink = { ...filled(COLOURS.paper, 'pin', 1), stroke: COLOURS.load, opaque: true };
  const quarter = (start: number): Mark =>
    polygon([center, ...arcPoints(center, RADIUS, start, Math.PI / 2)], { layer: 'pin', fill: COLOURS.load });
  return [circle(center, RADIUS, ink), quarter(0), quarter(Math.PI)];
}

const isKnown = ({ x, y }: Position): boolean => Number.isFinite(x + y);

/** Parts whose centroids fall together share a dot. */
function spotsOf(centroids: readonly (Vector | undefined)[]): { at: Vector; numbers: number[] }[] {
  const spots: { at: Vector; numbers: number[] }[] = [];
  centroids.forEach((at, index) => {
    if (!at) return;
    const shared = spots.find((spot) => distance(spot.at, at) < 1);
    if (shared) shared.numbers.push(index + 1);
    else spots.push({ at, numbers: [index + 1] });
  });
  return spots;
}

/** The parts, numbered from 1 at their centroids, and the centroid of the whole. */
export function partsFigure(
  instance: Instance,
  locale: string,
  centroids: readonly Position[],
  whole?: Position,
): Figure {
  const { sheet, view } = drawBareBody(instance, locale);
  const { solution } = instance;
  if (solution?.type === 'area' && solution.parts.length > 1) sheet.draw(...seamMarks(solution.parts, view.at));
  const center = whole && isKnown(whole) ? view.at(whole) : undefined;
  if (center) sheet.draw(...centroidMarks(center));
  const spots = spotsOf(centroids.map((centroid) => (isKnown(centroid) ? view.at(centroid) : undefined)));
  const isCovered = (at: Vector): boolean => center !== undefined && distance(at, center) < RADIUS;
  sheet.draw(...spots.flatMap(({ at }) => (isCovered(at) ? [] : circle(at, 2.6, DOT))));
  if (center) sheet.label(lettering('$C$', COLOURS.load), center, { toward: heading(2.4), gap: RADIUS + 2 });
  for (const { at, numbers } of spots)
    sheet.label(lettering(numbers.join(', ')), at, { toward: heading(0.8), gap: isCovered(at) ? RADIUS + 3 : 5 });
  sheet.say('figure.numbered', { count: centroids.length });
  if (center) sheet.say('figure.whole');
  return finish(sheet, 'figure.title.parts');
}
