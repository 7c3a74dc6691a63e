import { ANGLE } from '../../expressions/types.js';
import type { AreaSpec } from '../../mechanics/area/schema.js';
import { splitResult } from '../../mechanics/geometry/results.js';
import { heading, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { markAngle } from '../annotations/angles.js';
import { drawAxis, lettersOf, reserveAxis } from '../annotations/axes.js';
import { hides } from '../drawing.js';
import { each, type Varied } from '../givens/varied.js';
import { signed } from '../givens/words.js';
import { leftOf, RIGHT, step } from '../page/geometry.js';
import { GUIDE } from '../page/inks.js';
import { lettering, line } from '../page/marks.js';
import type { Surface } from './surface.js';

type Axes = NonNullable<AreaSpec['axes']>[string];

/** Which of a pair's two axes the answers are about. */
function usedAxes(asked: ReadonlySet<string>, name: string): { x: boolean; y: boolean } {
  const quantities = [...asked]
    .map(splitResult)
    .flatMap(({ prefix, quantity }) => (prefix === `axes.${name}.` ? [quantity] : []));
  const isOnly = (axis: string): boolean =>
    quantities.length > 0 && quantities.every((quantity) => new RegExp(`^([QIkS]|revolved\\.)${axis}$`).test(quantity));
  return { x: !isOnly('y'), y: !isOnly('x') };
}

/**
 * Surveys a named pair of axes, and returns what draws it. Principal axes are never drawn, and axes through the
 * centroid are drawn apart from the body: either would give an answer away.
 */
export function annotateAxes(
  surface: Surface,
  name: string,
  axes: Varied<Axes>,
  body: readonly Vector[],
  taken: Set<string>,
): () => void {
  const { drawing, onPage } = surface;
  const { sheet, givens } = drawing;
  const { origin, angle = 0 } = axes.actual;
  if (angle === 'principal' || (origin === 'centroid' && angle === 0)) return () => undefined;
  const used = usedAxes(givens.instance.form.asked, name);
  const isSingle = used.x !== used.y;
  const [first, second] = lettersOf(drawing, name, { isSingle: isSingle && angle === 0, isTurned: angle !== 0, taken });
  const turn = each(axes, (own) => (typeof own.angle === 'number' ? own.angle : 0));
  const place = each(axes, (own) => vector(own.origin === 'centroid' ? [0, 0] : own.origin));
  const skips = isSingle && angle === 0 ? [used.x ? ('x' as const) : ('y' as const)] : [];
  if (origin !== 'centroid') surface.site(place, { skips });
  const through = origin === 'centroid' ? message('figure.theCentroid') : surface.coordinates(place);
  if (skips.length > 0)
    sheet.say('figure.parallelAxis', { name: used.x ? first : second, parallel: used.x ? 'x' : 'y', through });
  else
    sheet.say(angle === 0 ? 'figure.parallelAxes' : 'figure.turnedAxes', {
      first,
      second,
      through,
      angle: signed(givens, turn, ANGLE),
    });

  if (hides(drawing, 'axes', name)) return () => undefined;
  const isLine = skips.length > 0;
  const drawn = [
    ...(used.x || !isLine ? [{ direction: heading(angle), name: first }] : []),
    ...(used.y || !isLine ? [{ direction: leftOf(heading(angle)), name: second }] : []),
  ];
  for (const { direction } of origin === 'centroid' ? [] : drawn)
    reserveAxis(sheet, { origin: onPage(place.actual), direction, isLine }, body);

  return () => {
    const center = origin === 'centroid' ? inset(surface) : onPage(place.actual);
    const around = origin === 'centroid' ? [step(center, heading(angle + Math.PI / 4), 50)] : body;
    for (const axis of drawn) drawAxis(sheet, { ...axis, origin: center, isLine }, around);
    if (origin === 'centroid') sheet.label(lettering('$C$'), center, { toward: heading(angle + 3.9) });
    if (angle !== 0)
      markAngle(sheet, [{ vertex: center, from: RIGHT, sweep: angle }], givens.use(givens.angle(each(turn, Math.abs))));
  };
}

/** A place to the right of the figure, with a level line to measure an angle from. */
function inset({ drawing: { sheet } }: Surface): Vector {
  const { min, max } = sheet.bounds;
  const center = { x: max.x + 90, y: (min.y + max.y) / 2 };
  sheet.draw(line([center, step(center, RIGHT, 64)], GUIDE));
  return center;
}
