import { advance, boxOf, byAxis, type Vector3 } from '../numerics/space.js';
import type { Lump, Turned } from './form.js';
import { axialSpread } from './tensor.js';

/** The properties of a round body, measured along its axis. */
export interface AxialProperties {
  readonly volume: number;
  readonly mass: number;
  /** Where the centre of mass lies along the axis. */
  readonly arm: number;
  /** The mean of s² about the centre of mass, along the axis. */
  readonly along: number;
  /** The same along a diameter: half the square of the axial radius of gyration. */
  readonly across: number;
  /** The largest radius. */
  readonly radius: number;
}

export function turnedLump(form: Turned, { volume, mass, arm, along, across, radius }: AxialProperties): Lump {
  const { origin, axis, from, to } = form;
  const rim = byAxis((k) => radius * Math.sqrt(Math.max(0, 1 - axis[k] ** 2)));
  const corners = (s: number): Vector3[] => [-1, 1].map((way) => advance(advance(origin, axis, s), rim, way));
  return {
    form,
    box: boxOf([...corners(from), ...corners(to)]),
    extent: volume,
    mass,
    centroid: advance(origin, axis, arm),
    spread: axialSpread(axis, mass * along, mass * across),
  };
}
