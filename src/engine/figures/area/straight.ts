import { ANGLE } from '../../expressions/types.js';
import type { AreaPartSpec } from '../../mechanics/area/parts.js';
import { heading, plus, rotate, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { pairs } from '../../mechanics/numerics/sums.js';
import type { Site } from '../dimensions/survey.js';
import { each, itemsOf, type Varied } from '../givens/varied.js';
import { signed } from '../givens/words.js';
import { isOblique } from '../page/geometry.js';
import { isPlotted, plotCorners } from './plotted.js';
import type { Surface } from './surface.js';

export type Spec<Shape extends AreaPartSpec['shape']> = Varied<Extract<AreaPartSpec, { shape: Shape }>>;

function surveyCorners(surface: Surface, corners: Varied<Vector[]>): Site[] {
  const sites = itemsOf(corners).map((corner) => surface.site(corner));
  surface.survey.lines.push(...pairs([...sites, ...sites.slice(0, 1)]));
  return sites;
}

export function annotateRectangle(surface: Surface, spec: Spec<'rectangle'>): void {
  const { sheet, givens } = surface.drawing;
  const corners = each(spec, ({ corner, width, height, rotate: turn = 0 }) =>
    [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ].map(([x = 0, y = 0]) => plus(vector(corner), rotate({ x, y }, turn))),
  );
  const turn = each(spec, ({ rotate = 0 }) => rotate);
  const sites = surveyCorners(surface, corners);
  if (isOblique(heading(turn.actual))) {
    surface.survey.rectangles.push(sites);
    for (const side of surface.survey.lines.slice(-4, -2)) surface.survey.setOut.add(side);
  }
  sheet.say(turn.actual === 0 ? 'figure.rectangle' : 'figure.turnedRectangle', {
    part: surface.partName(spec.actual),
    width: givens.length(each(spec, ({ width }) => width)).text,
    height: givens.length(each(spec, ({ height }) => height)).text,
    corner: surface.coordinates(each(spec, ({ corner }) => vector(corner))),
    angle: signed(givens, turn, ANGLE),
  });
}

export function annotatePolygon(surface: Surface, spec: Spec<'polygon'>): void {
  const corners = each(spec, ({ vertices }) => vertices.map(vector));
  if (!surface.survey.axes.includes('z') && isPlotted(corners.actual)) plotCorners(surface, itemsOf(corners));
  else surveyCorners(surface, corners);
  surface.drawing.sheet.say(corners.actual.length === 3 ? 'figure.triangle' : 'figure.polygon', {
    part: surface.partName(spec.actual),
    corners: itemsOf(corners).map((corner) => surface.coordinates(corner)),
  });
}
