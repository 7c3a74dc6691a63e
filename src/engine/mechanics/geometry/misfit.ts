import { message, type Message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { formatNumber } from '../../quantities/format.js';
import { sum } from '../numerics/sums.js';

interface Signed {
  readonly sign: number;
  readonly spec: { readonly shape: string };
}

export function placeOf(coordinates: readonly number[]): string {
  // A probe lies a hair off the place that the author would recognise.
  const step = 10 ** (Math.floor(Math.log10(Math.hypot(...coordinates) || 1)) - 2);
  return `(${coordinates.map((value) => formatNumber(Math.round(value / step) * step + 0)).join(', ')})`;
}

export function partName({ spec }: Pick<Signed, 'spec'>, index: number): Message {
  return message('geometry.part', { number: index + 1, shape: spec.shape });
}

/** Says what is wrong at a point that the parts cover more than once, or less than not at all. */
export function misfit<Part extends Signed>(
  parts: readonly Part[],
  covers: (part: Part) => boolean,
  point: readonly number[],
): Refusal {
  const here = [...parts.entries()].filter(([, part]) => covers(part));
  const holes = here.filter(([, { sign }]) => sign < 0);
  const material = here.filter(([, { sign }]) => sign > 0);
  const isOverlap = material.length > holes.length;
  const isOutside = material.length === 0 || holes.length === 1;
  const culprits = (isOverlap ? material : holes).slice(isOverlap || !isOutside ? -2 : -1);
  const key = isOverlap ? 'geometry.overlap' : isOutside ? 'geometry.holeOutside' : 'geometry.holesOverlap';
  const values = { parts: culprits.map(([index, part]) => partName(part, index)), place: placeOf(point) };
  return new Refusal(message(key, values), ['parts', culprits.at(-1)?.[0] ?? 0]);
}

/** Below this share of the material, what the holes leave is lost in the rounding of the terms. */
const LEAST_REMAINDER = 0.002;

/** Takes each part's area or mass, negative for a hole. */
export function isLittleLeft(amounts: readonly number[]): boolean {
  return sum(amounts, (amount) => amount) < LEAST_REMAINDER * sum(amounts, (amount) => Math.max(0, amount));
}
