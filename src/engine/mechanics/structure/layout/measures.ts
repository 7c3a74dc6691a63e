import { message } from '../../../messages/message.js';
import { Refusal, type Path } from '../../../messages/refusal.js';
import { heading, norm, times, vector, type Vector } from '../../numerics/plane.js';

export const RIGHT: Vector = { x: 1, y: 0 };
export const UP: Vector = { x: 0, y: 1 };
export const DOWN: Vector = { x: 0, y: -1 };

/** Lengths below this share of a structure's extent, and angles below it in radians, are rounding error. */
export const NEGLIGIBLE = 1e-9;

export function unitDirection(written: number | readonly [number, number], path: Path): Vector {
  if (typeof written === 'number') return heading(written);
  const along = vector(written);
  if (norm(along) === 0) throw new Refusal(message('structure.zeroDirection'), path);
  return times(along, 1 / norm(along));
}

export function notNegative(value: number, path: Path): number {
  if (value < 0) throw new Refusal(message('structure.negative', { key: String(path.at(-1)), value }), path);
  return value;
}
