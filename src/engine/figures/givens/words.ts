import type { NumberType } from '../../expressions/types.js';
import type { Axis3 } from '../../mechanics/numerics/space.js';
import type { Position } from '../page/view.js';
import { A_LENGTH, type Givens } from './givens.js';
import { each, type Varied } from './varied.js';

/** A value of either sign: `−b`, `0`, `30°`. Whatever is smaller than `noise` is zero. */
export function signed(givens: Givens, value: Varied<number>, type: NumberType = A_LENGTH, noise = 0): string {
  if (Math.abs(value.actual) <= noise) return '0';
  const own = givens.of(value, type);
  if (value.actual > 0 || (own.text.includes('$') && (own.kind === 'parameter' || !own.text.includes('='))))
    return own.text;
  const { text } = givens.of(
    each(value, (number) => -number),
    type,
  );
  return text.includes('=') || text.includes(' - ') || text.includes(' + ') ? `−(${text})` : `−${text}`;
}

/** `(200 mm, 0)`. */
export function coordinates(
  givens: Givens,
  at: Varied<Position>,
  axes: readonly Axis3[] = ['x', 'y'],
  type = A_LENGTH,
): string {
  const noise = 1e-10 * Math.hypot(at.actual.x, at.actual.y, at.actual.z ?? 0);
  const texts = axes.map((axis) =>
    signed(
      givens,
      each(at, (position) => position[axis] ?? 0),
      type,
      noise,
    ),
  );
  return `(${texts.join(texts.some((text) => /\d,\d|\{,\}/.test(text)) ? '; ' : ', ')})`;
}
