import { PURE } from '../../expressions/types.js';
import { vectorAlong } from '../../mechanics/geometry/fields.js';
import { distance } from '../../mechanics/numerics/plane.js';
import { advance, AXES, norm3, unit3, vector3, type Axis3 } from '../../mechanics/numerics/space.js';
import type { SolidSpec } from '../../mechanics/solid/schema.js';
import { message } from '../../messages/message.js';
import { drawAxis, lettersOf } from '../annotations/axes.js';
import type { Surface } from '../area/surface.js';
import { hides } from '../drawing.js';
import { A_LENGTH } from '../givens/givens.js';
import { each, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { towards } from '../page/geometry.js';
import { DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import { labelPosition } from './adrift.js';
import type { SolidBody } from './body.js';

type Line = NonNullable<SolidSpec['axes']>[string];

/** Surveys a named axis, and returns what draws it. One through the centre of mass is not drawn: that would give it away. */
export function annotateLine(
  { drawing, survey }: Surface,
  { outline }: SolidBody,
  name: string,
  line: Varied<Line>,
  { taken, isDimensioned }: { taken: Set<string>; isDimensioned: boolean },
): () => void {
  const { sheet, view, givens } = drawing;
  const [letter] = lettersOf(drawing, name, { isSingle: true, isTurned: true, taken });
  const direction = each(line, (own) => vectorAlong(own.direction));
  const along: Axis3[] = AXES.filter((axis) => direction.actual[axis] !== 0);
  const isLength = AXES.some((axis) => givens.length(each(direction, (own) => own[axis])).kind === 'parameter');
  const vector = coordinates(givens, direction, AXES, isLength ? A_LENGTH : PURE);
  const origin =
    line.actual.origin === 'centroid'
      ? undefined
      : each(line, (own) => vector3(own.origin === 'centroid' ? [] : own.origin));
  if (origin) survey.site(origin, { skips: along.length === 1 ? along : [] });
  sheet.say('figure.lineAxis', {
    name: letter,
    direction: vector,
    through: origin ? coordinates(givens, origin, AXES) : message('figure.theCentroid'),
  });
  return () => {
    if (hides(drawing, 'axes', name)) return;
    if (along.length > 1) sheet.note(`${letter} ∥ ${vector}`);
    if (!origin) return;
    const [start, end] = [
      view.at(origin.actual),
      view.at(advance(origin.actual, unit3(direction.actual), 100 / view.scale)),
    ];
    sheet.draw(circle(start, 2.5, DOT));
    if (distance(start, end) < 1) sheet.label(lettering(letter), start);
    else
      drawAxis(
        sheet,
        { origin: start, direction: towards(start, end), name: letter, isLine: true, isNamedOnce: along.length > 1 },
        outline,
      );
    if (!isDimensioned && norm3(origin.actual) > 0) labelPosition(drawing, { at: origin });
  };
}
