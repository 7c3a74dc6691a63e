import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Gives numbers in [0, 1). */
export type Random = () => number;

/** The same text gives the same numbers, on every machine and in every release. */
export function seededRandom(seed: string): Random {
  const generator = xoroshiro128plusFromState([1, 2, 3, 4].map((lane) => hash(seed, lane)));
  return () => uniformFloat64(generator);
}

/** Spreads a seed over one word of the generator's state, so that "1" and "2" give unrelated draws. */
function hash(text: string, lane: number): number {
  let state = Math.imul(lane, 0x9e3779b9);
  for (let index = 0; index <= text.length + 1; index++) {
    state = Math.imul(state ^ (text.charCodeAt(index) || lane), 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 15), 0xc2b2ae35);
    state ^= state >>> 13;
  }
  return state;
}

export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}
