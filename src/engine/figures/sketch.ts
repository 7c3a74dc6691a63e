import { chooseMeasures } from './dimensions/choose.js';
import { drawMeasures } from './dimensions/draw.js';
import { Survey } from './dimensions/survey.js';
import { locate, type Context, type Drawing } from './drawing.js';
import { describeOutlines, outlinesOf } from './outlines.js';
import { COLOURS, filled } from './page/inks.js';
import { polygon } from './page/marks.js';
import { fitView } from './page/view.js';

/** The figure of a problem with no model: the author's outlines and dimensions, if there are any, and nothing else. */
export function drawSketch(context: Context): Drawing | undefined {
  const { dimensions = [], labels = [] } = context.options.actual;
  const outlines = outlinesOf(context);
  const places = [
    ...dimensions.flatMap((own, index) =>
      (['from', 'to'] as const).map((key) => locate(own[key], undefined, ['dimensions', index, key])),
    ),
    ...labels.map(({ at }, index) => locate(at, undefined, ['labels', index, 'at'])),
    ...outlines.flat(),
  ];
  if (places.length === 0) return undefined;
  const drawing = { ...context, view: fitView(places) };
  drawing.sheet.draw(...outlines.map((loop) => polygon(loop.map(drawing.view.at), filled(COLOURS.area, 'body', 1.4))));
  describeOutlines(drawing);
  const survey = new Survey(['x', 'y']);
  drawMeasures(drawing, survey, chooseMeasures(drawing, survey).drawn);
  return drawing;
}
