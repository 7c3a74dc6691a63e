import { solve } from 'yalps';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import type { Reduced } from './states.js';

const MOST_ENTRIES = 20_000;
const OPTIONS = { precision: 1e-12, checkCycles: true, maxPivots: 2000 };
/** A constraint with less room than this is met exactly. */
const TIGHT = 1e-8;

/**
 * The amounts of the freedoms for which no constraint is negative, seen from one point: each constraint's `value` is
 * its value there.
 */
export class Region {
  private constructor(
    readonly constraints: readonly Reduced[],
    private readonly offset: readonly number[],
  ) {}

  /** Seen from the point at which the least constraint is greatest, up to 1. */
  static of(constraints: readonly Reduced[]): Region {
    const origin = new Region(constraints, []);
    const varying = constraints.filter(({ rates }) => rates.some(Boolean));
    if (varying.length === 0) return origin;
    const least = Math.min(1, ...varying.map(({ value }) => value));
    const still = varying[0]?.rates.map(() => 0) ?? [];
    const raised = [...varying, { value: 1, rates: still }].map(({ value, rates }) => ({
      value: value - least,
      rates: [...rates, -1],
    }));
    return origin.moved(climb([...still, 1], raised) ?? []);
  }

  /** The least constraint here: negative if the region is empty. */
  get margin(): number {
    return Math.min(1, ...this.constraints.map(({ value }) => value));
  }

  valueOf({ value, rates }: Reduced): number {
    return value + dot(rates, this.offset);
  }

  /** Seen from a point where the objective is greatest; nothing if it has no bound. */
  summit({ rates }: Reduced): Region | undefined {
    const step = climb(rates, this.constraints);
    return step && this.moved(step);
  }

  /** Whether each constraint is zero throughout the region, or throughout the part where `held` is no less than here. */
  tight(held?: Reduced): boolean[] {
    const active = this.constraints.map(({ value, rates }) => ({ value: value < TIGHT ? 0 : value, rates }));
    const face = held ? [...active, { value: 0, rates: held.rates }] : active;
    return active.map(({ value, rates }) => {
      const step = value === 0 ? climb(rates, face) : undefined;
      return step !== undefined && dot(rates, step) < TIGHT;
    });
  }

  private moved(step: readonly number[]): Region {
    return new Region(
      this.constraints.map(({ value, rates }) => ({ value: value + dot(rates, step), rates })),
      step.map((amount, index) => amount + (this.offset[index] ?? 0)),
    );
  }
}

function dot(rates: readonly number[], step: readonly number[]): number {
  return rates.reduce((sum, rate, index) => sum + rate * (step[index] ?? 0), 0);
}

/** The step that gains the most, or nothing if the gain has no bound. */
function climb(gains: readonly number[], all: readonly Reduced[]): number[] | undefined {
  if (!gains.some(Boolean)) return gains.map(() => 0);
  const constraints = all.filter(({ rates }) => rates.some(Boolean));
  const used = [...gains.keys()].filter((index) => gains[index] || constraints.some(({ rates }) => rates[index]));
  const [only = 0] = used;
  return used.length === 1 ? climbAlong(only, gains, constraints) : climbBySimplex(used, gains, constraints);
}

/** With one freedom, as in most problems, the nearest constraint ahead is the answer. */
function climbAlong(freedom: number, gains: readonly number[], constraints: readonly Reduced[]): number[] | undefined {
  const sign = Math.sign(gains[freedom] ?? 0);
  const rooms = constraints.map(({ value, rates }) => Math.max(0, value) / Math.max(0, -sign * (rates[freedom] ?? 0)));
  const amount = Math.min(...rooms.filter(Number.isFinite));
  return Number.isFinite(amount) ? gains.map((_, index) => (index === freedom ? sign * amount : 0)) : undefined;
}

/** Starting inside the region spares the simplex method its first phase, which is the one that rounding misleads. */
function climbBySimplex(
  used: readonly number[],
  gains: readonly number[],
  constraints: readonly Reduced[],
): number[] | undefined {
  if (used.length * constraints.length > MOST_ENTRIES) throw new Refusal(message('structure.tooMuchWork'));

  // The solver's variables cannot be negative, so each freedom is two: one forwards and one back.
  const variables = used.flatMap((index) =>
    [1, -1].map((sign) => {
      const column = constraints.map(({ rates }, row) => [row, sign * (rates[index] ?? 0)] as const);
      return [{ index, sign }, [...column, [-1, sign * (gains[index] ?? 0)] as const]] as const;
    }),
  );
  const bounds = constraints.map(({ value }, row) => [row, { min: -Math.max(0, value) }] as const);
  const solution = solve({ direction: 'maximize', objective: -1, constraints: bounds, variables }, OPTIONS);
  if (solution.status === 'unbounded') return undefined;
  if (solution.status !== 'optimal') throw new Refusal(message('structure.tooMuchWork'));
  const step = gains.map(() => 0);
  for (const [{ index, sign }, amount] of solution.variables) step[index] = (step[index] ?? 0) + sign * amount;
  return step;
}
