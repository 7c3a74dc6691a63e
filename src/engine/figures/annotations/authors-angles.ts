import { minus, norm, type Vector } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { inSpace } from '../dimensions/survey.js';
import { authored, checkReach, locate, type Drawing } from '../drawing.js';
import { each, itemsOf, varied, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { LEFT, RIGHT, turnBetween, unit } from '../page/geometry.js';
import { markAngle } from './angles.js';

/** The angles that an author asks for: each at a vertex, between the rays to two places or from the horizontal. */
export function markAuthorsAngles(drawing: Drawing): void {
  const { sheet, view, options, points, givens } = drawing;
  itemsOf(each(options, ({ angles = [] }) => angles)).forEach((written, index) => {
    const placeOf = (key: 'at' | 'from' | 'to'): Varied<Vector> =>
      varied((reading) =>
        locate(written[reading][key] ?? written[reading].at, points?.[reading], ['angles', index, key]),
      );
    const [vertex, start, end] = [placeOf('at'), placeOf('from'), placeOf('to')];
    checkReach(drawing, inSpace(vertex.actual), ['angles', index, 'at']);
    const { at, from, to, label } = written.actual;
    const ray = varied((reading) => minus(end[reading], vertex[reading]));
    const level = ray.actual.x < 0 ? LEFT : RIGHT;
    const side = varied((reading) => (from === undefined ? level : minus(start[reading], vertex[reading])));
    const sweep = varied((reading) => turnBetween(side[reading], ray[reading]));
    if (Math.abs(sweep.actual) < 1e-6) throw new Refusal(message('figure.noAngle'), ['figure', 'angles', index]);
    const text = label === undefined ? givens.use(givens.angle(each(sweep, Math.abs))) : authored(drawing, label);
    const reach = view.scale * norm(ray.actual);
    markAngle(sheet, [{ vertex: view.at(vertex.actual), from: unit(side.actual), sweep: sweep.actual, reach }], text);
    const inWords = (place: typeof at, position: Varied<Vector>): string =>
      typeof place === 'string' ? place : coordinates(givens, position);
    const values = { at: inWords(at, vertex), to: inWords(to, end), angle: text };
    if (from === undefined) sheet.say('figure.angleToLevel', values);
    else sheet.say('figure.angleBetween', { ...values, from: inWords(from, start) });
  });
}
