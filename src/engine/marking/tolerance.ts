import type { Tolerance } from '../problems/problem.js';
import type { Reference, ReferenceValue } from '../problems/variants/variant.js';
import { tidy } from '../quantities/format.js';

/** What decides whether a value is close enough. An `Answer` is one. */
export interface Closeness {
  readonly tolerance: Tolerance;
  /** Values that differ by this are equal. */
  readonly period?: number;
}

/** Keeps the edge of a band inside it, whatever binary arithmetic and unit conversion leave behind. */
const NOISE = 1e-12;

/** The share of the tolerance that a zero gets, of the largest result like it. */
const ZERO_SHARE = 0.1;

/** Whether a value is as good as the reference: the same word or set, or a number or vector inside the band. */
export function isWithin(given: ReferenceValue, { value, scale }: Reference, closeness: Closeness): boolean {
  if (typeof value === 'number') return typeof given === 'number' && isNumberWithin(given, value, closeness, scale);
  if (typeof value === 'string' || typeof given !== 'object') return given === value;
  if (given.length !== value.length) return false;
  if (isVector(value) && isVector(given)) return isInBand(given, value, closeness.tolerance, scale);
  const names = new Set<unknown>(given);
  return value.every((name) => names.has(name));
}

export function isVector(value: ReferenceValue): value is readonly number[] {
  return typeof value === 'object' && typeof value[0] === 'number';
}

/** A vector's components, a number alone, or nothing for a word or a set. */
export function componentsOf(value: ReferenceValue): readonly number[] {
  if (typeof value === 'number') return [value];
  return isVector(value) ? value : [];
}

function isNumberWithin(given: number, value: number, { tolerance, period }: Closeness, scale?: number): boolean {
  if (period === undefined) return isInBand([given], [value], tolerance, scale);
  // The band is that of the equivalent angle nearest zero, so that 350° and −10° have the same one.
  const principal = tidy(value - period * Math.round(value / period));
  const turns = period * Math.round((given - principal) / period);
  if (isInBand([given - turns], [principal], tolerance, scale ?? period / 4)) return true;
  // That band may be too fine for three figures of 359.6°.
  const allowsThreeFigures = (tolerance.relative ?? 0) >= 0.005 && Math.abs(given) <= period;
  return allowsThreeFigures && isInBand([given], [principal + turns], { sigFigs: 3 }, 0);
}

function isInBand(given: readonly number[], value: readonly number[], tolerance: Tolerance, scale = 1): boolean {
  const size = lengthOf(value);
  const band = bandOf(size, tolerance, scale);
  const isNear = (centre: readonly number[]): boolean =>
    lengthOf(given.map((component, index) => component - (centre[index] ?? NaN))) <= band + NOISE * (size + band);
  if (isNear(value)) return true;
  const isByPlace = tolerance.sigFigs !== undefined || tolerance.decimals !== undefined;
  return (
    isByPlace && isNear(value.map((component) => roundToPlace(component, placeOf(Math.abs(component), tolerance))))
  );
}

export function lengthOf(vector: readonly number[]): number {
  return vector.length === 1 ? Math.abs(vector[0] ?? 0) : Math.hypot(...vector);
}

export function bandOf(size: number, tolerance: Tolerance, scale: number): number {
  const { relative = 0, absolute = 0, sigFigs, decimals } = tolerance;
  if (sigFigs !== undefined && size === 0) return ZERO_SHARE * 5 * 10 ** -sigFigs * scale;
  if (sigFigs !== undefined || decimals !== undefined) return placeOf(size, tolerance) / 2;
  return Math.max(absolute, relative * (size === 0 ? ZERO_SHARE * scale : size));
}

/** One unit in the last place that counts. */
export function placeOf(size: number, { sigFigs = 0, decimals }: Tolerance): number {
  if (decimals !== undefined) return 10 ** -decimals;
  return 10 ** (Number(size.toExponential().split('e')[1]) + 1 - sigFigs);
}

/** Halves round away from zero, as they do by hand: 1.005 is 1.01. */
export function roundToPlace(value: number, place: number): number {
  return Math.sign(value) * Math.round(tidy(Math.abs(value) / place)) * place;
}
