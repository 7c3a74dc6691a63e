import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { FULL_TURN } from '../numerics/plane.js';
import { ACROSS, boxOf, distance3, weightedCentre, type Axis3, type Vector3 } from '../numerics/space.js';
import { NOISE, snap, sum } from '../numerics/sums.js';
import type { LinePart } from './parts.js';

/** Wires of one weight per length, added up. */
export class LineBody {
  readonly length: number;
  readonly centroid: Vector3;

  constructor(readonly parts: readonly LinePart[]) {
    this.length = sum(parts, ({ length }) => length);
    this.centroid = weightedCentre(parts, ({ length }) => length);
  }

  /** Pappus and Guldinus: the surface swept in a full turn about an axis. */
  revolved(axis: 'x' | 'y'): number {
    return FULL_TURN * Math.abs(this.centroid[this.radialAxis(axis)]) * this.length;
  }

  /** The coordinate that measures distance from an axis. The line must lie in a plane with the axis, on one side. */
  radialAxis(axis: 'x' | 'y'): Axis3 {
    const { min, max } = boxOf(this.parts.flatMap(({ box }) => [box.min, box.max]));
    const clean = (value: number): number => snap(value, distance3(min, max), 100 * NOISE);
    const [radial = 'z', other] = ACROSS[axis].filter((across) => clean(min[across]) !== 0 || clean(max[across]) !== 0);
    if (other) throw new Refusal(message('line.notPlane', { axis }), ['parts']);
    if (clean(min[radial]) * clean(max[radial]) >= 0) return radial;
    throw new Refusal(message('geometry.crossesAxis', { axis }), ['parts']);
  }
}
