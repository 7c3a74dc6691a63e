import * as z from 'zod';
import { add, nearlyEqual } from '../../expressions/arithmetic.js';
import { message } from '../../messages/message.js';
import { Refusal, type Path } from '../../messages/refusal.js';
import { roundToFigures } from '../../quantities/format.js';
import { angle, length, quantity } from '../fields.js';
import { FULL_TURN, heading } from '../numerics/plane.js';
import type { Interval } from '../numerics/quadrature.js';
import { byAxis, norm3, unit3, vector3, type Vector3 } from '../numerics/space.js';

export const MOST_PARTS = 500;

export const range = z.tuple([length, length]);
export const hole = z.boolean().optional().describe('Subtracts this part instead of adding it.');
export const allowOverlap = z
  .boolean()
  .optional()
  .describe('Takes plain signed sums, without checking that parts stay apart and holes stay inside.');

/** A size, which only makes sense above zero. */
export function positive(value: number, ...path: Path): number {
  if (value > 0) return value;
  const field = path.findLast((key) => typeof key === 'string') ?? 'size';
  throw new Refusal(message('geometry.notPositive', { field, value: roundToFigures(value, 6) }), path);
}

export function intervalOf([from, to]: readonly [number, number], variable: string): Interval {
  if (add(to, -from) > 0) return { from, to };
  throw new Refusal(message('geometry.emptyRange', { variable, from, to }), [variable]);
}

/** The angle swept counter-clockwise between two directions: from 270° to 90° is half a turn. */
export function sweepOf(from: number, to: number): number {
  const sweep = add(to, -from) < 0 ? add(to - from, FULL_TURN) : add(to, -from);
  if (nearlyEqual(sweep, FULL_TURN)) return FULL_TURN;
  if (sweep > 0 && sweep < FULL_TURN) return sweep;
  throw new Refusal(message(sweep === 0 ? 'geometry.noSweep' : 'geometry.overFullTurn'), ['to']);
}

/** Whether a part has exactly one of these keys. */
export function hasOneOf<Key extends string>(...keys: Key[]): (part: Partial<Record<Key, unknown>>) => boolean {
  return (part) => keys.filter((key) => part[key] !== undefined).length === 1;
}

/** The one axis along which a part is given a range. */
export function rangeOf<Axis extends string>(
  part: Partial<Record<Axis, unknown>>,
  axes: readonly Axis[],
): Interval & { readonly axis: Axis } {
  for (const axis of axes) {
    const ends = part[axis];
    if (Array.isArray(ends)) return { axis, ...intervalOf([Number(ends[0]), Number(ends[1])], axis) };
  }
  throw new Error('The schema lets no part through without a range');
}

const MOST_AXES = 50;

/** A refinement for a model's named `axes`. */
export const fewAxes = [
  (axes: object): boolean => Object.keys(axes).length <= MOST_AXES,
  { error: 'geometry.tooManyAxes', params: { most: MOST_AXES } },
] as const;

/** `[x, y]` or `[x, y, z]`. */
export const position3 = z.array(length).min(2).max(3);
/** A vector, or an angle in the xy plane. */
export const direction3 = z.union([angle, z.array(quantity()).min(2).max(3)]);

/** The unit vector from one position to another, which must differ, and the distance between them. */
export function runBetween(
  from: Vector3,
  to: Vector3,
  fields: readonly [string, string],
): { axis: Vector3; length: number } {
  const run = byAxis((axis) => add(to[axis], -from[axis]));
  if (norm3(run) > 0) return { axis: unit3(run), length: norm3(run) };
  throw new Refusal(message('geometry.samePoint', { first: fields[0], second: fields[1] }), [fields[1]]);
}

/** A direction as a vector, of the length that it was written with. */
export function vectorAlong(direction: number | readonly number[]): Vector3 {
  return typeof direction === 'number' ? { ...heading(direction), z: 0 } : vector3(direction);
}

export function directionOf(direction: number | readonly number[]): Vector3 {
  const along = vectorAlong(direction);
  if (norm3(along) > 0) return unit3(along);
  throw new Refusal(message('geometry.noDirection'), ['direction']);
}

/** Bounds the work of integration. */
const MOST_CURVED_PARTS = 50;

/** A refinement for a list of parts. */
export const fewCurves = [
  (parts: readonly { shape: string }[]): boolean =>
    parts.filter(({ shape }) => ['region', 'curve', 'revolution'].includes(shape)).length <= MOST_CURVED_PARTS,
  { error: 'geometry.tooManyCurves', params: { most: MOST_CURVED_PARTS } },
] as const;
