import type { Section } from '../area/section.js';
import type { Vector } from '../numerics/plane.js';
import type { RealFunction } from '../numerics/search.js';
import type { Axis3, Box, Vector3 } from '../numerics/space.js';
import type { Spread } from './tensor.js';

/** A body that is round about a line: its radii are functions of the distance along `axis` from `origin`. */
export interface Turned {
  readonly kind: 'turned';
  readonly origin: Vector3;
  readonly axis: Vector3;
  readonly from: number;
  readonly to: number;
  readonly outer: RealFunction;
  readonly inner: RealFunction;
}

/** An area carried along a coordinate axis. For a plate, `from` and `to` are equal. */
export interface Extruded {
  readonly kind: 'extruded';
  readonly axis: Axis3;
  readonly from: number;
  readonly to: number;
  readonly section: Section;
  readonly place: (point: Vector, along: number) => Vector3;
}

/** Where a part lies. Every shape is one of these four. */
export type SolidForm =
  | { readonly kind: 'particle'; readonly at: Vector3 }
  | { readonly kind: 'rod'; readonly from: Vector3; readonly to: Vector3 }
  | Turned
  | Extruded;

/** One shape with its mass, before it is added or subtracted. */
export interface Lump {
  readonly form: SolidForm;
  readonly box: Box;
  /** What its density is multiplied by: a volume, a plate's area or a rod's length. */
  readonly extent: number;
  readonly mass: number;
  readonly centroid: Vector3;
  /** About its own centre of mass. */
  readonly spread: Spread;
}

/** 0 for a particle, 1 for a rod, 2 for a plate, and 3 for whatever has a volume. */
export function dimensionsOf(form: SolidForm): number {
  if (form.kind === 'particle') return 0;
  if (form.kind === 'rod') return 1;
  return form.from === form.to ? 2 : 3;
}
