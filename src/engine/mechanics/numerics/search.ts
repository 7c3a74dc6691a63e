import { snap, steps } from './sums.js';

export type RealFunction = (position: number) => number;

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak in the interval is greatest, by golden section. */
function peak(f: RealFunction, from: number, to: number): number {
  let [left, right] = [to - GOLDEN * (to - from), from + GOLDEN * (to - from)];
  let [atLeft, atRight] = [f(left), f(right)];
  for (let round = 0; round < 40; round++) {
    if (atLeft < atRight) {
      from = left;
      left = right;
      atLeft = atRight;
      right = from + GOLDEN * (to - from);
      atRight = f(right);
    } else {
      to = right;
      right = left;
      atRight = atLeft;
      left = to - GOLDEN * (to - from);
      atLeft = f(left);
    }
  }
  return (left + right) / 2;
}

interface Sample {
  readonly position: number;
  readonly value: number;
}

function sample(f: RealFunction, from: number, to: number, count: number): Sample[] {
  return steps(from, to, count).map((position) => ({ position, value: f(position) }));
}

/** The greatest value on an interval: every peak that `count` samples reveal is climbed. */
export function maximum(f: RealFunction, from: number, to: number, count: number): number {
  const samples = sample(f, from, to, count);
  let greatest = -Infinity;
  samples.forEach((here, index) => {
    const [before = here, after = here] = [samples[index - 1], samples[index + 1]];
    if (here.value < before.value || here.value < after.value) return;
    const isFlat = here.value === before.value && here.value === after.value;
    greatest = Math.max(greatest, here.value, isFlat ? -Infinity : f(peak(f, before.position, after.position)));
  });
  return greatest;
}

function bisect(f: RealFunction, from: number, to: number): number {
  const sign = Math.sign(f(from));
  for (let round = 0; round < 56; round++) {
    const middle = (from + to) / 2;
    const value = f(middle);
    if (value === 0) return middle;
    if (Math.sign(value) === sign) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/** A function may cross zero and come back between two samples. This finds the bottom of such a dip. */
function dip(f: RealFunction, before: Sample, here: Sample, after: Sample): Sample | undefined {
  const sign = Math.sign(here.value);
  const [left, depth, right] = [sign * before.value, sign * here.value, sign * after.value];
  if (!(depth > 0 && depth <= left && depth <= right && 3 * depth < left + right)) return undefined;
  const position = peak((at) => -sign * f(at), before.position, after.position);
  return { position, value: f(position) };
}

/** Where a function changes sign, in order. Values no larger than `noise` have no sign. */
export function signChanges(f: RealFunction, from: number, to: number, count: number, noise = 0): number[] {
  const samples = sample(f, from, to, count);
  const dips = samples.flatMap((here, i) => dip(f, samples[i - 1] ?? here, here, samples[i + 1] ?? here) ?? []);

  const ordered = [...samples, ...dips].sort((a, b) => a.position - b.position);
  const roots: number[] = [];
  let last: Sample | undefined;
  for (const here of ordered) {
    if (!(Math.abs(here.value) > noise)) continue;
    if (last && last.value > 0 !== here.value > 0)
      roots.push(snap(bisect(f, last.position, here.position), to - from, 1e-15));
    last = here;
  }
  return roots;
}
