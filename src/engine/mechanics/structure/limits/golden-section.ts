const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MOST_STEPS = 80;

/** Where a function with one dip round `start` is least, or the first place found where it is below `enough`. */
export function goldenSection(
  valueAt: (x: number) => number,
  [from, start, to]: readonly [number, number, number],
  precision: number,
  enough = -Infinity,
): number {
  let [low, high] = [Math.min(from, to), Math.max(from, to)];
  let [best, least] = [start, valueAt(start)];
  for (let step = 0; step < MOST_STEPS && high - low > precision && least > enough; step++) {
    const trial = best + GOLDEN * (high - best > best - low ? high - best : low - best);
    const value = valueAt(trial);
    const dropped = value < least ? best : trial;
    if (value < least) [best, least] = [trial, value];
    if (dropped < best) low = dropped;
    else high = dropped;
  }
  return best;
}
