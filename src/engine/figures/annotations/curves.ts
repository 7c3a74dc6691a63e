import { namesIn } from '../../expressions/syntax.js';
import type { Curve } from '../../mechanics/fields.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import { formatUnit } from '../../quantities/format.js';
import { hides, type Context } from '../drawing.js';
import { formulaTex, unfolded } from '../givens/equations.js';
import { leftOf, opposite, step, towards } from '../page/geometry.js';
import { GUIDE } from '../page/inks.js';
import { labelBeside, lettering, line } from '../page/marks.js';

/** `y = 2√x`, where `subject` is y. On a face of a solid, the curve's variable goes by another letter. */
export function equationOf({ givens, sheet }: Context, subject: string, curve: Curve, letter = curve.variable): string {
  return `$${subject} = ${formulaTex(curve, new Map([[curve.variable, letter]]), givens, sheet.locale)}$`;
}

/** Says what unit the numbers of an equation are in, unless it is all in letters. */
export function noteUnits(context: Context, curve: Curve, letters: readonly string[]): void {
  const { sheet, givens } = context;
  if ([...namesIn(unfolded(curve.formula.expression, givens))].some((name) => givens.isLettered(name))) return;
  const { length } = givens.instance.problem.units;
  const unit = length.symbol === 'in' ? message('figure.inches') : formatUnit(length);
  const values = { letters: letters.toSorted().map((letter) => `$${letter}$`), unit };
  sheet.say('figure.equationUnits', values);
  if (!hides(context, 'equations'))
    sheet.note(translate(message('figure.unitsNote', { ...values, letters: values.letters.join(', ') }), sheet.locale));
}

/** Puts a label on a short leader from a curve, which is given by points on the page. */
export function labelCurve({ sheet }: Context, points: readonly Vector[], text: string): void {
  const words = lettering(text);
  const at = (share: number): Vector | undefined => points[Math.round(share * (points.length - 1))];
  const options = [0.5, 0.58, 0.42, 0.66, 0.34, 0.76, 0.24].flatMap((share, order) => {
    const [before, point, after] = [at(share - 0.04), at(share), at(share + 0.04)];
    if (!before || !point || !after) return [];
    const normal = leftOf(towards(before, after));
    return [normal, opposite(normal)].flatMap((way) =>
      [16, 28, 44].map((length) => {
        const end = step(point, way, length);
        return {
          marks: [labelBeside(words, end, way, 3), line([point, end], GUIDE)],
          cost: order + length / 3 - 8 - 2 * way.y,
        };
      }),
    );
  });
  const middle = at(0.5);
  if (middle) sheet.label(words, middle, {}, options);
}
