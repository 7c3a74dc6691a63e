import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { sum } from './sums.js';

/** Several integrals over one interval, each with a bound on its error and the integral of its size. */
export interface Estimate {
  readonly values: number[];
  readonly errors: number[];
  readonly sizes: number[];
}

export type Rule = (from: number, to: number) => Estimate;

export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** The error bounds are cautious, so the true error is well below this. */
const TARGET = 1e-11;
/** Good enough once the work runs out, as it does where a formula's own rounding makes it rough. */
const ACCEPTABLE = 1e-7;
const MOST_SPLITS = 400;

interface Panel extends Interval, Estimate {}

/**
 * Halves the panel with the largest error until all the integrals settle. That closes in on any vertical tangent or
 * kink. Integrals that do not settle within a fixed amount of work are refused.
 */
export function refine(rule: Rule, { from, to }: Interval): number[] {
  const panel = (from: number, to: number): Panel => ({ from, to, ...rule(from, to) });
  const whole = panel(from, to);
  const panels = [whole];
  const total = (key: keyof Estimate): number[] => whole.values.map((_, i) => sum(panels, (p) => p[key][i] ?? 0));
  for (let splits = 0; ; splits++) {
    const { worst, error } = worstPanel(panels, total('sizes'));
    if (error <= (splits < MOST_SPLITS ? TARGET : ACCEPTABLE)) return total('values');
    if (!worst || splits >= MOST_SPLITS || !Number.isFinite(error)) throw new Refusal(message('curve.divergent'));
    const middle = (worst.from + worst.to) / 2;
    panels.splice(panels.indexOf(worst), 1, panel(worst.from, middle), panel(middle, worst.to));
  }
}

function worstPanel(panels: readonly Panel[], sizes: readonly number[]): { worst?: Panel; error: number } {
  let worst: Panel | undefined;
  let [largest, error] = [0, 0];
  for (const panel of panels) {
    const share = panel.errors.reduce((most, own, i) => (own === 0 ? most : Math.max(most, own / (sizes[i] ?? 0))), 0);
    error += share;
    if (share > largest) [worst, largest] = [panel, share];
  }
  return { worst, error };
}

/** Kronrod's 15 points on [−1, 1], with their weights in his rule and in the 7-point Gauss rule inside it. */
const NODES = [
  { at: 0, kronrod: 0.2094821410847278, gauss: 0.4179591836734694 },
  ...[
    { at: 0.2077849550078985, kronrod: 0.2044329400752989, gauss: 0 },
    { at: 0.4058451513773972, kronrod: 0.1903505780647854, gauss: 0.3818300505051189 },
    { at: 0.5860872354676911, kronrod: 0.1690047266392679, gauss: 0 },
    { at: 0.7415311855993945, kronrod: 0.1406532597155259, gauss: 0.2797053914892767 },
    { at: 0.8648644233597691, kronrod: 0.1047900103222502, gauss: 0 },
    { at: 0.9491079123427585, kronrod: 0.06309209262997856, gauss: 0.1294849661688697 },
    { at: 0.9914553711208126, kronrod: 0.02293532201052922, gauss: 0 },
  ].flatMap((node) => [node, { ...node, at: -node.at }]),
];

/**
 * Integrates several functions at once. `floors` may give, for each, a size per unit of length below which its values
 * are noise: one that vanishes by symmetry could otherwise never settle.
 */
export function integrate(f: (at: number) => number[], interval: Interval, floors: readonly number[] = []): number[] {
  return refine((from, to) => {
    const half = (to - from) / 2;
    const estimate: Estimate = { values: [], errors: [], sizes: floors.map((floor) => floor * (to - from)) };
    const { values, errors, sizes } = estimate;
    for (const { at, kronrod, gauss } of NODES) {
      f(from + half * (1 + at)).forEach((value, i) => {
        values[i] = (values[i] ?? 0) + half * kronrod * value;
        errors[i] = (errors[i] ?? 0) + half * (kronrod - gauss) * value;
        sizes[i] = (sizes[i] ?? 0) + half * kronrod * Math.abs(value);
      });
    }
    return { ...estimate, errors: errors.map(Math.abs) };
  }, interval);
}

/** Adds lists of integrals, term by term. */
export function addUp(lists: readonly (readonly number[])[]): number[] {
  return (lists[0] ?? []).map((_, index) => sum(lists, (list) => list[index] ?? 0));
}
