import { heading, type Vector } from '../../mechanics/numerics/plane.js';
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

/** The parts, numbered from 1 at their centroids, and the centroid of the whole. */
export function partsFigure(
  instance: Instance,
  locale: string,
  centroids: readonly Position[],
  whole?: Position,
): Figure {
  const { sheet, view } = drawBareBody(instance, locale);
  const { solution } = instance;
  if (solution?.type === 'area' && solution.parts.length > 1) sheet.draw(seamMarks(solution.parts, view.at));
  const center = whole && isKnown(whole) ? view.at(whole) : undefined;
  if (center) sheet.draw(...centroidMarks(center));
  sheet.draw(...centroids.filter(isKnown).map((centroid) => circle(view.at(centroid), 2.6, DOT)));
  if (center) sheet.label(lettering('$C$', COLOURS.load), center, { toward: heading(2.4), gap: RADIUS + 2 });
  centroids.forEach((centroid, index) => {
    if (isKnown(centroid))
      sheet.label(lettering(String(index + 1)), view.at(centroid), { toward: heading(0.8), gap: 5 });
  });
  sheet.say('figure.numbered', { count: centroids.length });
  if (center) sheet.say('figure.whole');
  return finish(sheet, 'figure.title.parts');
}
