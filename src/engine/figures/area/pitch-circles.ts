import type { AreaPartSpec } from '../../mechanics/area/parts.js';
import {
  distance,
  FULL_TURN,
  heading,
  minus,
  norm,
  rotate,
  vector,
  type Vector,
} from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import { areSame, each, isOf, varied, type Varied } from '../givens/varied.js';
import { isOblique, meanOf, step, unit } from '../page/geometry.js';
import { CENTER_LINE } from '../page/inks.js';
import { line } from '../page/marks.js';
import { markRay, markSize } from './round.js';
import type { Spec } from './straight.js';
import type { Surface } from './surface.js';

type Circle = Spec<'circle'>;

const radiusOf = (circle: Circle): Varied<number> => each(circle, ({ radius }) => radius);

/** Locates like circles that are equally spaced round a centre, as bolt holes are, by the circle through them. */
export function annotatePitchCircles(surface: Surface, specs: readonly Varied<AreaPartSpec>[]): void {
  const circles = specs.flatMap((spec) => (isOf(spec, (own) => own.shape === 'circle') ? [spec] : []));
  for (const circle of circles) {
    const like = circles.filter(
      (other) => other.actual.hole === circle.actual.hole && areSame(radiusOf(other), radiusOf(circle)),
    );
    if (like[0] === circle && like.length >= 3) annotateIfSpaced(surface, circle, like);
  }
}

function annotateIfSpaced(surface: Surface, first: Circle, circles: readonly Circle[]): void {
  const { sheet, givens } = surface.drawing;
  const center = varied((reading) => meanOf(circles.map((circle) => vector(circle[reading].center))));
  const armOf = ({ actual }: Circle): Vector => minus(vector(actual.center), center.actual);
  const arm = varied((reading) => minus(vector(first[reading].center), center[reading]));
  const pitch = each(arm, norm);
  const isSpaced = circles.every((_, index) => {
    const expected = rotate(arm.actual, (index * FULL_TURN) / circles.length);
    return circles.some((circle) => distance(armOf(circle), expected) < 1e-7 * pitch.actual);
  });
  // Holes at the corners of a square were placed by its sides, and have a ragged radius.
  if (!isSpaced || givens.length(pitch).kind === 'ragged') return;

  for (const { actual } of circles) surface.spaced.add(actual);
  const ring = steps(0, FULL_TURN, 72).map((angle) => step(center.actual, heading(angle), pitch.actual));
  sheet.draw(line(ring.map(surface.onPage), CENTER_LINE));
  surface.site(center, { radius: pitch.actual });
  markSize(
    surface,
    varied((reading) => ({ center: center[reading], radius: pitch[reading] })),
  );
  if (circles.map(armOf).every(isOblique)) markRay(surface, center.actual, each(arm, unit), pitch.actual);
  sheet.note(translate(message('figure.equallySpaced', { count: circles.length }), sheet.locale));
}
