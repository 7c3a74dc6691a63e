import { times } from '../../../mechanics/numerics/plane.js';
import type { Support } from '../../../mechanics/structure/layout/types.js';
import { barMarks } from '../../page/bars.js';
import { cornersOf, frameAt, leftOf, type Segment } from '../../page/geometry.js';
import { COLOURS, filled } from '../../page/inks.js';
import { polygon } from '../../page/marks.js';
import { placeOf, type Stage } from '../stage.js';
import { groundMarks } from './hatching.js';

const [HALF_ROD, HALF_COLLAR, HALF_BORE] = [78, 17, 9];

/** A roller that holds nothing but cables and loads is a collar on a smooth rod. */
export const isCollar = ({ roles }: Stage, { type, at: { name } }: Support): boolean =>
  type === 'roller' && !roles.isRigid(name) && !roles.isBlock(name) && !roles.hasPulley(name);

/** Draws a collar and its rod, and returns the rod. */
export function drawCollar(stage: Stage, { at: point, normal }: Support): Segment {
  const along = leftOf(normal);
  const at = frameAt(placeOf(stage, point), along);
  const rod: Segment = [at(-HALF_ROD, 0), at(HALF_ROD, 0)];
  const sleeve = cornersOf({ min: { x: -HALF_COLLAR, y: -HALF_BORE }, max: { x: HALF_COLLAR, y: HALF_BORE } });
  const walls = [-1, 1].flatMap((sense) =>
    groundMarks([at(sense * HALF_ROD, -20), at(sense * HALF_ROD, 20)], times(along, sense)),
  );
  stage.sheet.draw(
    ...barMarks([[at(3 - HALF_ROD, 0), at(HALF_ROD - 3, 0)]], 6, COLOURS.metal, 'mount'),
    polygon(
      sleeve.map(({ x, y }) => at(x, y)),
      { ...filled(COLOURS.wood, 'body', 1.4), opaque: true },
    ),
    ...walls,
  );
  return rod;
}
