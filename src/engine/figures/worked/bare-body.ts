import type { Vector } from '../../mechanics/numerics/plane.js';
import { message, type MessageKey } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import type { Instance } from '../../problems/variants/instance.js';
import { drawAxes, isOriginNear } from '../annotations/origin.js';
import { drawParts, extentOf, noteDistortion, viewOfArea } from '../area/figure.js';
import { contextOf, type Drawing } from '../drawing.js';
import type { Figure } from '../figure.js';
import { axesOfLine, drawWires, pointsOf, viewOfLine } from '../line/figure.js';
import { outlinesOf } from '../outlines.js';
import type { Sheet } from '../page/sheet.js';
import { drawSolidBody } from '../solid/body.js';

export const finish = (sheet: Sheet, title: MessageKey): Figure =>
  sheet.finish(translate(message(title), sheet.locale));

/** An area, a line or a solid with its axes and nothing else, for a worked solution to draw on. */
export function drawBareBody(instance: Instance, locale: string): Drawing {
  const context = contextOf(instance, locale);
  const { solution } = instance;
  if (solution?.type === 'solid') {
    const { scene, axes, outline, isNear } = drawSolidBody(context, solution);
    const drawing = { ...context, view: scene.view };
    if (isNear) drawAxes(drawing, axes, outline, scene.isHidden);
    return drawing;
  }
  if (solution?.type !== 'area' && solution?.type !== 'line')
    throw new Error('Only areas, lines and solids have parts');
  const outlines = outlinesOf(context);
  const drawing = {
    ...context,
    view: solution.type === 'area' ? viewOfArea(solution, outlines) : viewOfLine(context, solution),
  };
  const extent: Vector[] = solution.type === 'area' ? extentOf(solution.parts) : solution.parts.flatMap(pointsOf);
  const axes = solution.type === 'area' ? (['x', 'y'] as const) : axesOfLine(solution);
  if (solution.type === 'area') drawParts(drawing, solution.parts, outlines);
  else drawWires(drawing, solution.parts);
  noteDistortion(drawing);
  if (isOriginNear(extent)) drawAxes(drawing, axes, extent.map(drawing.view.at));
  return drawing;
}
