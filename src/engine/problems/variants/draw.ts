import { within } from '../../messages/refusal.js';
import { drawnValues, readSettings } from '../parameters/bind.js';
import type { ParameterValues } from '../parameters/parameter.js';
import { located } from '../problem-error.js';
import type { Problem } from '../problem.js';
import { candidates, combinationsOf, MOST_CANDIDATES } from './candidates.js';
import { fingerprintOf, isAmong } from './fingerprint.js';
import { referencesOf } from './references.js';
import { standardFor } from './standard.js';
import { isRejection, Rejections, tryDraw, type Solved, type Standard } from './trial.js';
import type { Variant } from './variant.js';

export interface DrawOptions {
  readonly seed: string;
  /** Parameters to hold, each in its own unit. They may be off the grid, and bypass `require`. */
  readonly set?: ParameterValues;
  /** Fingerprints to stay away from while there are others. */
  readonly avoid?: ReadonlySet<string>;
}

/** Counts what is undesirable, though not wrong, about a draw. */
export type Blemishes = (solved: Solved) => number;

const MOST_FAILED_SOLVES = 2000;

/** Solving takes time roughly in step with the model's fields, so a large model gets fewer tries. */
const FIELD_BUDGET = 100_000;

/** How many sound draws are compared in search of one with no blemish. */
const MOST_COMPARED = 8;

/**
 * Draws until the parameters meet `require` and the model is sound and clear-cut.
 * @throws ProblemError if none does
 */
export function draw(problem: Problem, options: DrawOptions, blemishes?: Blemishes): Variant {
  return located(problem.locate, () => {
    const { seed, avoid } = options;
    const set = within(['parameters'], () => readSettings(problem, options.set ?? {}));
    const search = (standard: Standard, avoided?: ReadonlySet<string>): Solved | Rejections => {
      const rejections = new Rejections();
      const draws = soundDraws(problem, { seed, set, avoid: avoided }, standard, rejections);
      return leastBlemished(draws, combinationsOf(problem, set) > 1 ? blemishes : undefined) ?? rejections;
    };
    let solved = search(standardFor(problem), avoid);
    if (solved instanceof Rejections && avoid?.size) solved = search(standardFor(problem));
    if (solved instanceof Rejections && Object.keys(set).length > 0) solved = search('sound');
    if (solved instanceof Rejections) throw solved.refusal();
    return variantOf(solved, seed);
  });
}

/**
 * The same student's variant under a corrected problem. Parameters that the correction added are drawn.
 * @throws ProblemError if the corrected problem cannot be solved there
 */
export function redrawVariant(problem: Problem, { seed, parameters }: Variant): Variant {
  return draw(problem, { seed, set: drawnValues(problem, parameters) });
}

export function variantOf({ instance, values }: Solved, seed: string): Variant {
  const { problem, parameters, form } = instance;
  return {
    seed,
    fingerprint: fingerprintOf(problem, parameters, form),
    parameters,
    references: referencesOf(instance, values),
  };
}

export function mostSolves(problem: Problem): number {
  return Math.max(20, Math.min(MOST_FAILED_SOLVES, Math.floor(FIELD_BUDGET / (problem.size + 1))));
}

function* soundDraws(
  problem: Problem,
  options: DrawOptions,
  standard: Standard,
  rejections: Rejections,
): Generator<Solved> {
  const { seed, set, avoid } = options;
  let [tries, solves] = [MOST_CANDIDATES, mostSolves(problem)];
  for (const values of candidates(problem, seed, set)) {
    if (avoid?.size && isAmong(avoid, problem, values)) continue;
    const trial = tryDraw(problem, values, standard);
    if (!isRejection(trial)) {
      yield trial;
      continue;
    }
    rejections.add(trial);
    if (--tries === 0 || (trial.wasSolved && --solves === 0)) return;
  }
}

function leastBlemished(draws: Iterable<Solved>, blemishes?: Blemishes): Solved | undefined {
  let best: Solved | undefined;
  let [fewest, compared] = [Infinity, 0];
  for (const solved of draws) {
    const count = blemishes?.(solved) ?? 0;
    if (count < fewest) [best, fewest] = [solved, count];
    if (fewest === 0 || ++compared === MOST_COMPARED) break;
  }
  return best;
}
