import type { AreaPartSpec } from '../../mechanics/area/parts.js';
import { itemsOf, type Varied } from '../givens/varied.js';
import { annotateEllipse } from './ellipse.js';
import { annotatePitchCircles } from './pitch-circles.js';
import { annotateRegion } from './region.js';
import { annotateRound } from './round.js';
import { annotatePolygon, annotateRectangle, type Spec } from './straight.js';
import type { Surface } from './surface.js';
import { annotateTabulated } from './tabulated.js';

type Annotator<Shape extends AreaPartSpec['shape']> = (surface: Surface, spec: Spec<Shape>) => void;

const ANNOTATORS: { readonly [Shape in AreaPartSpec['shape']]: Annotator<Shape> } = {
  rectangle: annotateRectangle,
  polygon: annotatePolygon,
  circle: annotateRound,
  sector: annotateRound,
  ellipse: annotateEllipse,
  region: annotateRegion,
  given: annotateTabulated,
};

/** Adds each part's corners and centres to the survey, labels its curves, and describes it. */
export function annotateParts(surface: Surface, specs: Varied<readonly AreaPartSpec[]>): void {
  annotatePitchCircles(surface, itemsOf(specs));
  for (const spec of itemsOf(specs)) {
    surface.parts++;
    (ANNOTATORS[spec.actual.shape] as Annotator<AreaPartSpec['shape']>)(surface, spec);
  }
}
