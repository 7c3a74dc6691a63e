const FEWEST_TO_CORRELATE = 5;

export function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((sum, value) => sum + value) / values.length;
}

export function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((first, second) => first - second);
  return mean(sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1));
}

/** Counts of values in each tenth of `most`. The top tenth also takes `most` itself, and anything above. */
export function tenths(values: readonly number[], most: number): number[] {
  const tenthOf = (value: number): number => (value >= most ? 9 : Math.min(9, Math.floor((value / most) * 10 + 1e-9)));
  return Array.from({ length: 10 }, (_, tenth) => values.filter((value) => tenthOf(value) === tenth).length);
}

/** Pearson's correlation, a pair at a time (Welford's method). */
export class Correlation {
  private count = 0;
  private meanX = 0;
  private meanY = 0;
  private xx = 0;
  private yy = 0;
  private xy = 0;

  add(x: number, y: number): void {
    const [dx, dy] = [x - this.meanX, y - this.meanY];
    this.count++;
    this.meanX += dx / this.count;
    this.meanY += dy / this.count;
    this.xx += dx * (x - this.meanX);
    this.yy += dy * (y - this.meanY);
    this.xy += dx * (y - this.meanY);
  }

  /** Null with too few pairs, or if either side never varies. */
  get value(): number | null {
    const varies = this.xx > 1e-12 && this.yy > 1e-12;
    return this.count >= FEWEST_TO_CORRELATE && varies ? this.xy / Math.sqrt(this.xx * this.yy) : null;
  }
}

export interface Trials {
  readonly count: number;
  readonly successes: number;
}

/** Fisher's exact test: the chance that a group this size, picked blindly from `all`, has so few successes or fewer. */
export function chanceOfSoFew(group: Trials, all: Trials): number {
  const failures = all.count - all.successes;
  const fewest = Math.max(0, group.count - failures);
  let logTerm =
    logChoose(all.successes, fewest) + logChoose(failures, group.count - fewest) - logChoose(all.count, group.count);
  let chance = 0;
  for (let k = fewest; k <= group.successes; k++) {
    chance += Math.exp(logTerm);
    logTerm += Math.log(((all.successes - k) * (group.count - k)) / ((k + 1) * (failures - group.count + k + 1)));
  }
  return Math.min(1, chance);
}

function logChoose(n: number, k: number): number {
  let sum = 0;
  for (let i = 1; i <= k; i++) sum += Math.log((n - k + i) / i);
  return sum;
}
