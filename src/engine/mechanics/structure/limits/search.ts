import { message } from '../../../messages/message.js';
import { attempt, Refusal } from '../../../messages/refusal.js';
import { NOISE, steps } from '../../numerics/sums.js';
import type { Equilibrium } from '../equilibrium/equilibrium.js';
import { ROUNDING } from '../equilibrium/states.js';
import type { End } from '../results/catalogue.js';
import { goldenSection } from './golden-section.js';

const INTERVALS = 32;
/** How many dips in the shortfall are looked into, for a range that lies between two samples. */
const MOST_DIPS = 6;
/** Summed over the values tried: the number of equations, and the size of the linear program. */
const MOST_WORK = 150_000;
/** Stricter than `holds`, so that the state at a limit is well within it. */
const EXACT = 1e-11;

/** Finds the values of the `search` name at which equilibrium holds, however narrow their range. */
export class Search {
  private readonly tried = new Map<number, Equilibrium | Refusal>();
  private readonly edges = new Map<End, number | undefined>();
  readonly samples: readonly number[];
  private work = 0;

  constructor(
    readonly name: string,
    readonly bounds: Readonly<Record<End, number>>,
    private readonly solveAt: (value: number) => Equilibrium,
  ) {
    const { min, max } = bounds;
    if (!(min < max)) throw new Refusal(message('structure.searchBounds', { name }), ['search', name]);
    this.samples = steps(min, max, INTERVALS);
  }

  get width(): number {
    return this.bounds.max - this.bounds.min;
  }

  /** Nothing where the structure is unsound, as with a negative coefficient or a ladder too short to reach. */
  at(value: number): Equilibrium | undefined {
    const outcome = this.outcomeAt(value);
    return outcome instanceof Refusal ? undefined : outcome;
  }

  /** A value at which the structure can be laid out, from the middle outwards. Refuses if there is none. */
  soundValue(): number {
    const middle = this.bounds.min + this.width / 2;
    const nearest = this.samples.toSorted((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
    const sound = nearest.find((value) => this.at(value));
    if (sound === undefined) this.solveAt(middle);
    return sound ?? middle;
  }

  /** The least or greatest value within the bounds at which equilibrium holds. */
  edge(end: End): number | undefined {
    if (!this.edges.has(end))
      this.edges.set(end, this.findEdge(end === 'min' ? this.samples : this.samples.toReversed()));
    return this.edges.get(end);
  }

  /** Whether equilibrium goes on holding past a bound, which then only cuts the search off. */
  isCutOff(end: End): boolean {
    const bound = this.bounds[end];
    return this.edge(end) === bound && this.shortfall(bound + (end === 'max' ? 1e-4 : -1e-4) * this.width) <= EXACT;
  }

  private outcomeAt(value: number): Equilibrium | Refusal {
    const known = this.tried.get(value);
    if (known) return known;
    const outcome = attempt(() => this.solveAt(value));
    this.tried.set(value, outcome);
    if (!(outcome instanceof Refusal)) {
      this.work +=
        outcome.system.balances.length + (outcome.conditions.length * outcome.states.solution.freedoms.length) / 4;
    }
    if (this.work > MOST_WORK) throw new Refusal(message('structure.tooMuchWork'), ['search']);
    return outcome;
  }

  private shortfall(value: number): number {
    return this.at(value)?.shortfall ?? Infinity;
  }

  /** What dips towards a value that holds: the shortfall, or where the loads cannot balance at all, by how much. */
  private distance(value: number): number {
    const states = this.at(value)?.states;
    return states && states.solution.residual > NOISE ? states.imbalance : this.shortfall(value);
  }

  /** Walks in from one bound, to the first sample that holds or the first dip that reaches zero. */
  private findEdge(samples: readonly number[]): number | undefined {
    let dips = 0;
    for (const [index, value] of samples.entries()) {
      const [outer = value, inner = value] = [samples[index - 1], samples[index + 1]];
      if (this.shortfall(value) <= EXACT) return this.crossing(value, outer);
      const [before, here, after] = [this.distance(outer), this.distance(value), this.distance(inner)];
      const isDip = here <= before && here <= after && Math.max(before, after) > here + ROUNDING;
      if (!isDip || ++dips > MOST_DIPS) continue;
      const lowest = goldenSection((x) => this.distance(x), [outer, value, inner], 1e-14 * this.width, -ROUNDING);
      if (this.shortfall(lowest) > ROUNDING) continue;
      const isIsolated = this.shortfall(lowest + 1e-7 * (outer - inner)) > EXACT;
      return isIsolated ? lowest : this.crossing(lowest, outer);
    }
    return undefined;
  }

  /** Between a value that holds and one that does not: by false position where the shortfall is signed, else by halving. */
  private crossing(holding: number, failing: number): number {
    let [inside, outside] = [holding, failing];
    let [room, lack] = [-this.shortfall(inside), this.shortfall(outside)];
    for (let step = 1; Math.abs(outside - inside) > 1e-13 * this.width && step < 200; step++) {
      const interpolates = room > EXACT && Number.isFinite(lack) && step % 4 !== 0;
      const next = inside + (outside - inside) * (interpolates ? room / (room + lack) : 0.5);
      const shortfall = this.shortfall(next);
      if (interpolates && Math.abs(shortfall) <= EXACT) return next;
      if (shortfall <= EXACT) [inside, room] = [next, -shortfall];
      else [outside, lack] = [next, shortfall];
    }
    return inside;
  }
}
