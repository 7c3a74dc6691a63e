import { times } from '../../mechanics/numerics/plane.js';
import { arrow } from '../annotations/arrows.js';
import { directionInWords } from '../annotations/directions.js';
import { constant } from '../givens/varied.js';
import { between, isOblique, leftOf, opposite, step, towards, unit, type Segment } from '../page/geometry.js';
import { forceInk } from '../page/inks.js';
import { labelBeside, lettering } from '../page/marks.js';
import type { Sheet } from '../page/sheet.js';
import type { Stage } from '../structure/stage.js';
import type { Seat } from './free-body-seats.js';
import type { AppliedForce } from './free-body.js';

/** A force on the page, with its shaft from the free body outward. */
export interface Arrow {
  readonly force: AppliedForce;
  readonly shaft: Segment;
}

/** The usual length, and a short one for a cramped place. */
const LENGTHS = [54, 36];
/** A slanted arrow is longer, to leave room for its angle. */
const FOR_ANGLE = 16;

export function drawArrow(sheet: Sheet, force: AppliedForce, colour: string, { startOf, pushing }: Seat): Arrow {
  const options = [1, -1].flatMap((sense) =>
    LENGTHS.map((length, order) => {
      const outward = times(unit(force.direction), sense);
      const near = startOf(outward);
      const far = step(near, outward, length + (isOblique(outward) ? FOR_ANGLE : 0));
      const marks = sense > 0 ? arrow(near, far, forceInk(colour)) : arrow(far, near, forceInk(colour));
      return { marks, shaft: [near, far] as const, cost: Math.max(0, -sense * pushing) + 110 * order };
    }),
  );
  const chosen = sheet.choose(options);
  if (!chosen) throw new Error('A force always has some place');
  return { force, shaft: chosen.shaft };
}

/** At the arrow's outer end, or else beside it. */
export function labelArrow({ sheet, givens }: Stage, { force, shaft }: Arrow, colour: string): void {
  const [words, outward] = [lettering(force.label, colour), towards(...shaft)];
  const beside = [0.85, 1, 0.55].flatMap((share) =>
    [leftOf(outward), opposite(leftOf(outward))].map((side) => labelBeside(words, between(...shaft, share), side, 8)),
  );
  const atEnd = [5, 12].map((gap) => labelBeside(words, shaft[1], outward, gap));
  const places = [...atEnd, ...beside].map((label, order) => ({ marks: [label], cost: 5 * order }));
  sheet.label(words, between(...shaft, 0.7), { toward: outward }, places);
  sheet.say('figure.acts', { label: force.label, way: directionInWords(constant(unit(force.direction)), givens) });
}
