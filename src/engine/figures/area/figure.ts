import { isDrawn } from '../../mechanics/area/boundary.js';
import type { AreaSolution } from '../../mechanics/area/model.js';
import type { AreaPart } from '../../mechanics/area/parts.js';
import { ORIGIN, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import {
  drawAxes,
  drawCenterLine,
  drawCompass,
  isOriginNear,
  needsOrigin,
  reserveAxes,
} from '../annotations/origin.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { drawMeasures } from '../dimensions/draw.js';
import { inSpace, Survey } from '../dimensions/survey.js';
import { solutionsLike, type Context, type Drawing } from '../drawing.js';
import { constant, each } from '../givens/varied.js';
import { describeOutlines, outlinesOf } from '../outlines.js';
import { stretchedView, widenedView } from '../page/distortion.js';
import { centerOf, towards } from '../page/geometry.js';
import { CENTER_LINE, DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import { fitView, leastGap, type View } from '../page/view.js';
import { ownCenterLines } from './center-lines.js';
import { findUnseenCorners } from './corners.js';
import { loopsOf, materialMarks, phantomMarks } from './material.js';
import { annotateAxes } from './named-axes.js';
import { annotateParts } from './parts.js';
import { Surface } from './surface.js';
import { patchOf, tabulatedMarks, type Outlines } from './tabulated.js';

const ROOM = { width: 400, height: 270 };
const SMALL_ROOM = { width: 200, height: 150 };

export const extentOf = (parts: readonly AreaPart[]): Vector[] =>
  parts.flatMap((part) => (isDrawn(part) ? loopsOf(part).flat() : patchOf(part)));

const isUpright = ({ spec }: AreaPart): boolean => spec.shape === 'rectangle' && !spec.rotate;

/** Fits the parts, and the origins of the axes that are near them. */
export function viewOfArea({ parts, spec }: AreaSolution, outlines: Outlines): View {
  const body = [...extentOf(parts), ...outlines.flat()];
  const axes = Object.values(spec.axes ?? {});
  const origins = axes.flatMap(({ origin }) => (origin === 'centroid' ? [] : [vector(origin)]));
  const points = [...body, ...origins, ...(isOriginNear(body) ? [ORIGIN] : [])];
  const corners = parts
    .filter(isDrawn)
    .flatMap(({ outline }) => [
      outline.bounds.min,
      outline.bounds.max,
      ...outline.edges.flatMap((edge) => (edge.kind === 'segment' ? [edge.at(0)] : [])),
    ]);
  const length = Math.min(leastGap(corners.map(({ x }) => x)), leastGap(corners.map(({ y }) => y)));
  const view = fitView(points, {
    room: corners.length + outlines.length > 0 ? ROOM : SMALL_ROOM,
    detail: { length, pixels: 12 },
  });
  // Circles and angles cannot be distorted.
  if (outlines.length > 0 || axes.some(({ angle }) => angle)) return view;
  if (parts.every(isUpright)) return widenedView(points, view.scale, ROOM) ?? view;
  const isGraph = parts.every((part) => part.spec.shape === 'region' || isUpright(part));
  return (isGraph ? stretchedView(points, ROOM) : undefined) ?? view;
}

export function drawParts({ sheet, view }: Drawing, parts: readonly AreaPart[], outlines: Outlines): void {
  sheet.draw(
    ...materialMarks(parts, view.at),
    ...tabulatedMarks(
      parts.filter((part) => !isDrawn(part)),
      outlines,
      view.at,
    ),
  );
}

export function drawArea(context: Context, solution: AreaSolution): Drawing {
  const outlines = outlinesOf(context);
  const drawing = { ...context, view: viewOfArea(solution, outlines) };
  const { sheet, view } = drawing;
  const specs = each(solutionsLike(context, solution), ({ spec }) => spec);
  const survey = new Survey(['x', 'y']);
  const surface = new Surface(drawing, survey, ['x', 'y'], constant(inSpace));
  const extent = [...extentOf(solution.parts), ...outlines.flat()];

  sheet.say('figure.area', { count: solution.parts.length });
  drawParts(drawing, solution.parts, outlines);
  sheet.draw(phantomMarks(solution.parts, view.at));
  annotateParts(
    surface,
    each(specs, ({ parts }) => parts),
  );
  findUnseenCorners(surface);
  describeOutlines(drawing);
  const taken = new Set<string>();
  const namedAxes = Object.entries(solution.spec.axes ?? {}).map(([name, axes]) =>
    annotateAxes(
      surface,
      name,
      each(specs, (spec) => spec.axes?.[name] ?? axes),
      extent.map(view.at),
      taken,
    ),
  );
  finishFlat(surface, extent, () => namedAxes.forEach((draw) => draw()));
  return drawing;
}

/** Dimensions a plane figure, and adds its axes and the labels that were waiting. */
export function finishFlat(surface: Surface, extent: readonly Vector[], drawOtherAxes?: () => void): void {
  const { drawing, survey } = surface;
  const { sheet, view } = drawing;
  const [[first], body, isNear] = [survey.sites, extent.map(view.at), isOriginNear(extent)];
  const mirrors =
    isNear && survey.sites.length > 0 ? survey.axes.filter((axis) => survey.isMirrored(axis === 'x' ? 'y' : 'x')) : [];
  const centerLines = ownCenterLines(surface, body);
  sheet.clutter.reserved.push(...centerLines);
  if (isNear && (needsOrigin(drawing) || survey.hasEquations || mirrors.length > 0))
    survey.origin = surface.site(constant(ORIGIN));
  if (isNear) reserveAxes(drawing, survey.axes, body, mirrors);
  else if (first) {
    const corner = view.at(first.at.actual);
    sheet.draw(circle(corner, 2.5, DOT));
    sheet.label(lettering(surface.coordinates(first.at)), corner, { toward: towards(centerOf(body), corner) });
  }
  drawMeasures(drawing, survey, chooseMeasures(drawing, survey).drawn);
  if (isNear) drawAxes(drawing, survey.axes, body, undefined, surface.letters);
  for (const axis of survey.sites.length > 2 ? mirrors : []) drawCenterLine(drawing, axis, body);
  sheet.draw(...centerLines.map((centerLine) => sheet.broken(centerLine, CENTER_LINE)));
  drawOtherAxes?.();
  for (const label of surface.later) label();
  noteDistortion(drawing);
  if (!isNear) drawCompass(drawing, survey.axes, surface.letters);
}

export function noteDistortion({ sheet, view }: Drawing): void {
  if (view.isDistorted) sheet.note(translate(message('figure.notToScale'), sheet.locale));
}
