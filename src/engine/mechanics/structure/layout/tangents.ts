import { plus, cross, dot, norm, times, minus, type Vector } from '../../numerics/plane.js';
import { NEGLIGIBLE } from './measures.js';
import type { Run } from './types.js';

/** A circle that a cable travels round: counter-clockwise if the radius is positive. A point has none. */
export interface Circle {
  readonly centre: Vector;
  readonly radius: number;
}

const leftOf = ({ x, y }: Vector): Vector => ({ x: -y, y: x });

/** The straight run that leaves one circle and meets the next, each in its own sense; none if they are too close. */
export function runBetween(first: Circle, second: Circle, extent: number): Run | undefined {
  const span = minus(second.centre, first.centre);
  const apart = norm(span);
  const offset = second.radius - first.radius;
  if (apart <= NEGLIGIBLE * extent || apart < Math.abs(offset) - NEGLIGIBLE * extent) return undefined;
  const length = Math.sqrt(Math.max(0, (apart - offset) * (apart + offset)));
  const along = minus(times(span, length), times(leftOf(span), offset));
  const direction = times(along, 1 / norm(along));
  const touch = ({ centre, radius }: Circle): Vector => plus(centre, times(leftOf(direction), -radius));
  return { from: touch(first), to: touch(second), direction };
}

/** The angle through which a cable turns, in its sense of travel: from 0 to just under a whole turn. */
export function sweepBetween(arriving: Vector, leaving: Vector, sense: 1 | -1): number {
  const turn = sense * Math.atan2(cross(arriving, leaving), dot(arriving, leaving));
  if (Math.abs(turn) < NEGLIGIBLE) return 0;
  return turn < 0 ? turn + 2 * Math.PI : turn;
}
