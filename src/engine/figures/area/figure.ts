import { isDrawn } from '../../mechanics/area/boundary.js';
import type { AreaSolution } from '../../mechanics/area/model.js';
import type { AreaPart } from '../../mechanics/area/parts.js';
import { ORIGIN, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { drawAxes, drawCompass, isOriginNear, needsOrigin } from '../annotations/origin.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { drawMeasures } from '../dimensions/draw.js';
import { inSpace, Survey } from '../dimensions/survey.js';
import { solutionsLike, type Context, type Drawing } from '../drawing.js';
import { constant, each } from '../givens/varied.js';
import { lettering } from '../page/marks.js';
import { fitView, leastGap, USUAL_ROOM, type View } from '../page/view.js';
import { loopsOf, materialMarks } from './material.js';
import { annotateAxes } from './named-axes.js';
import { annotateParts } from './parts.js';
import { Surface } from './surface.js';
import { patchMark, patchOf } from './tabulated.js';

const SMALL_ROOM = { width: 200, height: 150 };

export const extentOf = (parts: readonly AreaPart[]): Vector[] =>
  parts.flatMap((part) => (isDrawn(part) ? loopsOf(part).flat() : patchOf(part)));

/** Fits the parts, and the origins of the axes that are near them. */
export function viewOfArea({ parts, spec }: AreaSolution): View {
  const body = extentOf(parts);
  const origins = Object.values(spec.axes ?? {}).flatMap(({ origin }) =>
    origin === 'centroid' ? [] : [vector(origin)],
  );
  const corners = parts.filter(isDrawn).flatMap(({ outline }) => [outline.bounds.min, outline.bounds.max]);
  const length = Math.min(leastGap(corners.map(({ x }) => x)), leastGap(corners.map(({ y }) => y)));
  const room = corners.length > 0 ? USUAL_ROOM : SMALL_ROOM;
  return fitView([...body, ...origins, ...(isOriginNear(body) ? [ORIGIN] : [])], {
    room,
    detail: { length, pixels: 12 },
  });
}

export function drawParts({ sheet, view }: Pick<Drawing, 'sheet' | 'view'>, parts: readonly AreaPart[]): void {
  sheet.draw(
    ...materialMarks(parts, view.at),
    ...parts.filter((part) => !isDrawn(part)).map((part) => patchMark(part, view.at)),
  );
}

export function drawArea(context: Context, solution: AreaSolution): Drawing {
  const drawing = { ...context, view: viewOfArea(solution) };
  const { sheet, view } = drawing;
  const specs = each(solutionsLike(context, solution), ({ spec }) => spec);
  const survey = new Survey(['x', 'y']);
  const surface = new Surface(drawing, survey, ['x', 'y'], constant(inSpace));
  const extent = extentOf(solution.parts);

  sheet.say('figure.area', { count: solution.parts.length });
  drawParts(drawing, solution.parts);
  annotateParts(
    surface,
    each(specs, ({ parts }) => parts),
  );
  const namedAxes = Object.entries(solution.spec.axes ?? {}).map(([name, axes], order) =>
    annotateAxes(
      surface,
      name,
      each(specs, (spec) => spec.axes?.[name] ?? axes),
      order,
    ),
  );
  finishFlat(surface, extent, () => namedAxes.forEach((draw) => draw(extent.map(view.at))));
  return drawing;
}

/** Dimensions a plane figure, and adds its axes and the labels that were waiting. */
export function finishFlat(surface: Surface, extent: readonly Vector[], drawOtherAxes?: () => void): void {
  const { drawing, survey } = surface;
  const [first] = survey.sites;
  const isNear = isOriginNear(extent);
  const isOnAxes = isNear && (needsOrigin(drawing) || survey.axes.some((axis) => survey.isMirrored(axis)));
  if (isOnAxes) survey.origin = surface.site(constant(ORIGIN));
  drawMeasures(drawing, survey, chooseMeasures(drawing, survey).drawn);
  if (isNear) drawAxes(drawing, ['x', 'y'], extent.map(drawing.view.at));
  drawOtherAxes?.();
  for (const label of surface.later) label();
  if (isNear) return;
  if (first) drawing.sheet.label(lettering(surface.coordinates(first.at)), drawing.view.at(first.at.actual));
  drawCompass(drawing);
}
