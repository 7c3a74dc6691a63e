import type { LineSolution } from '../../mechanics/line/model.js';
import { FULL_TURN } from '../../mechanics/numerics/plane.js';
import { AXES } from '../../mechanics/numerics/space.js';
import { carrierOf } from './belief.js';

/** A centroid from their length, and a surface of revolution from their length and centroid. */
export const lineCarrier = carrierOf<LineSolution>(function* ({ body }, result, belief) {
  const length = belief.of('length', body.length);
  for (const axis of AXES) {
    if (result === `centroid.${axis}`) yield (body.centroid[axis] * body.length) / length;
    if (axis === 'z' || result !== `revolved.${axis}`) continue;
    const radial = body.radialAxis(axis);
    yield FULL_TURN * Math.abs(belief.of(`centroid.${radial}`, body.centroid[radial])) * length;
  }
});
