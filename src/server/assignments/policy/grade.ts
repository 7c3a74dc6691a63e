import { scoreOf, type Tally } from './tally.js';

export interface Override {
  readonly points: number;
  readonly reason: string;
}

/** The key, among item ids, of an override of the whole assignment. */
export const TOTAL = 'total';

/** All that one student's grade follows from, by item id. */
export interface Scores {
  readonly tallies: Readonly<Record<string, Tally>>;
  readonly overrides: Readonly<Record<string, Override>>;
}

export interface Weighted {
  readonly id: string;
  readonly points: number;
}

/** Nine decimals hide binary noise, so that equal grades compare equal. Adding 0 turns −0 into 0. */
export function roundPoints(points: number): number {
  return Math.round(points * 1e9) / 1e9 + 0;
}

export function itemPoints(item: Weighted, scores: Scores): number {
  return roundPoints(exactItemPoints(item, scores));
}

function exactItemPoints(item: Weighted, { tallies, overrides }: Scores): number {
  const tally = tallies[item.id];
  return overrides[item.id]?.points ?? (tally ? scoreOf(tally) * item.points : 0);
}

export function totalPoints(items: readonly Weighted[], scores: Scores): number {
  const earned = items.reduce((sum, item) => sum + exactItemPoints(item, scores), 0);
  return scores.overrides[TOTAL]?.points ?? roundPoints(Math.max(0, earned));
}

export function maxPoints(items: readonly Weighted[]): number {
  return roundPoints(items.reduce((sum, item) => sum + item.points, 0));
}

export function hasWork({ tallies, overrides }: Scores): boolean {
  return Object.keys(tallies).length > 0 || Object.keys(overrides).length > 0;
}

/** The new tallies, each held at its old score where it would have fallen. */
export function neverBelow(old: Scores['tallies'], fresh: Scores['tallies']): Scores['tallies'] {
  const held = Object.entries(fresh).map(([itemId, tally]): [string, Tally] => {
    const floor = old[itemId] ? scoreOf(old[itemId]) : -Infinity;
    return [itemId, scoreOf(tally) < floor ? { ...tally, floor } : tally];
  });
  return Object.fromEntries(held);
}

/** The new tallies, with the floors that an earlier regrade promised. */
export function withFloorsOf(old: Scores['tallies'], fresh: Scores['tallies']): Scores['tallies'] {
  return Object.fromEntries(Object.entries(fresh).map(([id, tally]) => [id, { ...tally, floor: old[id]?.floor }]));
}
