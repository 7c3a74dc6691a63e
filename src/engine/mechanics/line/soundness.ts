import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { partName, placeOf } from '../geometry/misfit.js';
import { commonBox, distance3, narrowest, type Vector3 } from '../numerics/space.js';
import type { LinePart } from './parts.js';

/** If two wires share a stretch, an end of one lies along the other. Two points tell that from a crossing. */
const NEAR_ENDS = [
  [0.001, 0.003],
  [0.999, 0.997],
] as const;

/** Refuses wires that run along each other, and so count twice. They may cross, touch, or not meet at all. */
export function checkWires(parts: readonly LinePart[]): void {
  parts.forEach((part, index) => {
    parts.slice(0, index).forEach((earlier, earlierIndex) => {
      if (narrowest(commonBox(part.box, earlier.box)) < -1e-9 * part.length) return;
      const point = sharedPoint(part, earlier) ?? sharedPoint(earlier, part);
      if (!point) return;
      const names = [partName(earlier, earlierIndex), partName(part, index)];
      const place = placeOf([point.x, point.y, point.z]);
      throw new Refusal(message('geometry.overlap', { parts: names, place }), ['parts', index]);
    });
  });
}

function sharedPoint(wire: LinePart, other: LinePart): Vector3 | undefined {
  if (wire.spec.shape !== other.spec.shape) return undefined;
  const liesOnOther = (t: number): boolean => {
    const there = other.locate?.(wire.at(t)) ?? NaN;
    return there >= 0 && there <= 1 && distance3(other.at(there), wire.at(t)) <= 1e-10 * wire.length;
  };
  const end = NEAR_ENDS.find((ts) => ts.every(liesOnOther));
  return end && wire.at(end[0]);
}
