/** What is smaller than this, beside the quantities that it came from, is error of rounding or of quadrature. */
export const NOISE = 1e-10;

/** Exactly zero for a value that is only noise beside `scale`. */
export function snap(value: number, scale: number, noise = NOISE): number {
  return Math.abs(value) < noise * scale ? 0 : value + 0;
}

export function sum<T>(items: readonly T[], term: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += term(item);
  return total;
}

/** A sum of terms of either sign: exactly zero where they cancel. */
export function net<T>(items: readonly T[], term: (item: T) => number): number {
  let total = 0;
  let gross = 0;
  for (const item of items) {
    const value = term(item);
    total += value;
    gross += Math.abs(value);
  }
  return snap(total, gross);
}

/** Each item with the one after it. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

/** `count` + 1 evenly spaced values, with both ends exact. */
export function steps(from: number, to: number, count: number): number[] {
  const values = [from];
  for (let index = 1; index < count; index++) values.push(from + ((to - from) * index) / count);
  values.push(to);
  return values;
}

/** The ends of an interval with the cuts inside it, in order, leaving out any that would make a mere sliver. */
export function partition(from: number, to: number, cuts: readonly number[]): number[] {
  const sliver = 1e-9 * (to - from);
  const stops = [from];
  for (const cut of cuts.toSorted((a, b) => a - b)) {
    if (cut - (stops.at(-1) ?? from) > sliver && to - cut > sliver) stops.push(cut);
  }
  return [...stops, to];
}
