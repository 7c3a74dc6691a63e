import { FULL_TURN, heading } from '../mechanics/numerics/plane.js';
import type { Vector3 } from '../mechanics/numerics/space.js';
import { steps } from '../mechanics/numerics/sums.js';
import { message } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { checkReach, locate, type Context, type Drawing } from './drawing.js';
import { each, itemsOf } from './givens/varied.js';
import { coordinates } from './givens/words.js';
import { step } from './page/geometry.js';
import { HIDDEN } from './page/inks.js';
import { polygon } from './page/marks.js';

/** The outlines that an author gives outside a structure, as loops of points. */
export function outlinesOf({ options }: Context): Vector3[][] {
  return Object.entries(options.actual.outlines ?? {}).map(([name, outline]) => {
    const path = ['outlines', name];
    if (typeof outline === 'string') throw new Refusal(message('figure.onlyBodies', { outline }), ['figure', ...path]);
    if (Array.isArray(outline)) return outline.map((corner, index) => locate(corner, undefined, [...path, index]));
    const center = locate(outline.center, undefined, [...path, 'center']);
    return steps(0, FULL_TURN, 96).map((angle) => ({ ...step(center, heading(angle), outline.radius), z: center.z }));
  });
}

export function describeOutlines({ options, givens, sheet }: Context): void {
  for (const [name, own] of Object.entries(options.actual.outlines ?? {})) {
    if (typeof own === 'string') continue;
    const outline = each(options, ({ outlines }) => (outlines?.[name] ?? own) as typeof own);
    const places = each(outline, (shape) =>
      (Array.isArray(shape) ? shape : [shape.center]).map((place) => locate(place, undefined, [])),
    );
    const corners = itemsOf(places).map((place) => coordinates(givens, place));
    if (Array.isArray(own)) sheet.say('figure.outline', { name, corners });
    else {
      const radius = givens.length(each(outline, (shape) => (Array.isArray(shape) ? 0 : shape.radius))).text;
      sheet.say('figure.roundOutline', { name, radius, center: corners });
    }
  }
}

/** Round a line or a solid, an outline is only scenery, such as the plate that a wire edges. */
export function drawScenery(drawing: Drawing): void {
  const names = Object.keys(drawing.options.actual.outlines ?? {});
  outlinesOf(drawing).forEach((loop, index) => {
    for (const point of loop) checkReach(drawing, point, ['outlines', names[index] ?? '']);
    drawing.sheet.draw(polygon(loop.map(drawing.view.at), HIDDEN));
  });
  describeOutlines(drawing);
}
