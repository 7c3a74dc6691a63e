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

/** The numbers, or vectors, that lie within `width` of `centre + shift`. */
export interface Band {
  readonly centre: readonly number[];
  readonly width: number;
  /** An angle's whole turns. They stand apart, since a huge number of them would swallow the centre. */
  readonly shift?: number;
}

/** Whether a value is as good as the reference: the same word or set, or a number or vector inside the band. */
export function isWithin(given: ReferenceValue, reference: Reference, closeness: Closeness): boolean {
  const { value } = reference;
  if (typeof value === 'number') return typeof given === 'number' && isInBands([given], reference, closeness);
  if (typeof value === 'string' || typeof given !== 'object') return given === value;
  if (given.length !== value.length) return false;
  if (isVector(value) && isVector(given)) return isInBands(given, reference, closeness);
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

function isInBands(given: readonly number[], reference: Reference, closeness: Closeness): boolean {
  return bandsNear(given, reference, closeness).some(({ centre, width, shift = 0 }) => {
    const miss = lengthOf(given.map((component, index) => component - shift - (centre[index] ?? NaN)));
    return miss <= width + NOISE * (lengthOf(centre) + width);
  });
}

/** All that is accepted for a number or a vector. An angle has bands in every turn: these are the ones by `near`. */
export function bandsNear(near: readonly number[], { value, scale }: Reference, closeness: Closeness): Band[] {
  const { tolerance, period } = closeness;
  if (period === undefined || typeof value !== 'number') return bandsAround(componentsOf(value), tolerance, scale);
  // The band is that of the equivalent angle nearest zero, so that 350° and −10° have the same one.
  const principal = tidy(value - period * Math.round(value / period));
  const turns = period * Math.round(((near[0] ?? NaN) - principal) / period);
  const bands = bandsAround([principal], tolerance, scale ?? period / 4).map((band) => ({ shift: turns, ...band }));
  // That band may be too fine for three figures of 359.6°.
  if ((tolerance.relative ?? 0) < 0.005 || !Number.isFinite(turns)) return bands;
  return [
    ...bands,
    ...bandsAround([principal + turns], { sigFigs: 3 }, 0).flatMap((band) => withinATurn(band, period)),
  ];
}

function withinATurn({ centre: [angle = NaN], width }: Band, period: number): Band[] {
  const [low, high] = [Math.max(angle - width, -period), Math.min(angle + width, period)];
  return low <= high ? [{ centre: [(low + high) / 2], width: (high - low) / 2 }] : [];
}

function bandsAround(centre: readonly number[], tolerance: Tolerance, scale = 1): Band[] {
  const width = bandOf(lengthOf(centre), tolerance, scale);
  if (tolerance.sigFigs === undefined && tolerance.decimals === undefined) return [{ centre, width }];
  const rounded = centre.map((component) => roundToPlace(component, placeOf(Math.abs(component), tolerance)));
  return [
    { centre, width },
    { centre: rounded, width },
  ];
}

export function lengthOf(vector: readonly number[]): number {
  return vector.length === 1 ? Math.abs(vector[0] ?? 0) : Math.hypot(...vector);
}

function bandOf(size: number, tolerance: Tolerance, scale: number): number {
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
