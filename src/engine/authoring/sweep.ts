import { issueAt, type Issue } from '../problems/problem-error.js';
import type { Answer, Problem } from '../problems/problem.js';
import { candidates, combinationsOf, MOST_CANDIDATES } from '../problems/variants/candidates.js';
import { mostSolves } from '../problems/variants/draw.js';
import { fingerprintOf, lookalikes } from '../problems/variants/fingerprint.js';
import { sizeOf } from '../problems/variants/references.js';
import { standardFor } from '../problems/variants/standard.js';
import { isRejection, Rejections, tryDraw, type Rejection, type Solved } from '../problems/variants/trial.js';
import type { ReferenceValue } from '../problems/variants/variant.js';

export interface Sweep {
  /** Of the drawn parameters, before any is rejected. */
  readonly combinations: number;
  readonly tried: number;
  /** Whether every combination was tried. If not, `distinct` is an estimate from the share that was kept. */
  readonly exhaustive: boolean;
  readonly distinct: number;
  readonly rejectedShare: number;
  /** Why draws were rejected, the commonest reason first. */
  readonly rejections: readonly RejectionShare[];
  readonly answers: Readonly<Record<string, AnswerSpread>>;
}

export interface RejectionShare extends Issue {
  readonly cause: Rejection['cause'];
  readonly share: number;
}

/** A number's range (a vector's by its length), or how often each choice or set is right. */
export interface AnswerSpread {
  readonly unit: string | null;
  readonly distinct: number;
  readonly min?: number;
  readonly max?: number;
  readonly shares?: Readonly<Record<string, number>>;
}

export interface SweptDraws {
  readonly sweep: Sweep;
  readonly kept: readonly Solved[];
  readonly rejections: Rejections;
}

const MOST_SOLVES = 1000;

/** Tries every combination of parameters, or an unbiased sample if there are too many. */
export function sweepVariants(problem: Problem): SweptDraws {
  const combinations = combinationsOf(problem);
  const standard = standardFor(problem);
  const kept: Solved[] = [];
  const rejections = new Rejections();
  let [tried, solves] = [0, 0];
  const most = Math.min(MOST_SOLVES, mostSolves(problem));
  // An author waits for the sweep, so a slow model gets a short one, but only once some draw has been kept.
  const enough = Math.min(most, MOST_SOLVES / problem.effort);
  for (const values of candidates(problem, 'sweep')) {
    const trial = tryDraw(problem, values, standard);
    if (isRejection(trial)) rejections.add(trial);
    else kept.push(trial);
    if (!isRejection(trial) || trial.wasSolved) solves++;
    if (++tried === MOST_CANDIDATES || solves >= (kept.length > 0 ? enough : most)) break;
  }
  const sweep: Sweep = {
    combinations,
    tried,
    exhaustive: tried === combinations,
    distinct: countDistinct(kept, tried / combinations),
    rejectedShare: 1 - kept.length / tried,
    rejections: rejections.list().map(({ first: { cause, path, reason }, count }) => ({
      ...issueAt(problem.locate, path, reason),
      cause,
      share: count / tried,
    })),
    answers: Object.fromEntries([...valuesByAnswer(kept)].map(([name, seen]) => [name, spreadOf(seen)])),
  };
  return { sweep, kept, rejections };
}

/** Exact if every combination was tried, and otherwise scaled up from the share that was. */
function countDistinct(kept: readonly Solved[], shareTried: number): number {
  const instances = kept.map(({ instance }) => instance);
  const seen = new Set(instances.map(({ problem, parameters, form }) => fingerprintOf(problem, parameters, form))).size;
  if (shareTried === 1) return seen;
  const weighted = instances.reduce((sum, { problem, form }) => sum + 1 / lookalikes(problem, form), 0);
  return Math.max(seen, Math.round(weighted / shareTried));
}

export interface SeenAnswer {
  readonly answer: Answer;
  readonly values: ReferenceValue[];
}

export function valuesByAnswer(draws: readonly Solved[]): Map<string, SeenAnswer> {
  const seen = new Map<string, SeenAnswer>();
  for (const { instance, values } of draws) {
    for (const answer of instance.form.answers) {
      const entry = seen.get(answer.name) ?? { answer, values: [] };
      entry.values.push(values.get(answer.name) ?? NaN);
      seen.set(answer.name, entry);
    }
  }
  return seen;
}

function spreadOf({ answer, values }: SeenAnswer): AnswerSpread {
  const counts = new Map<string, number>();
  for (const value of values) {
    const key =
      [value]
        .flat()
        .map((part) => (typeof part === 'number' ? part.toPrecision(8) : part))
        .join(', ') || 'none';
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const common = { unit: answer.unit?.symbol ?? null, distinct: counts.size };
  if (answer.options) {
    return { ...common, shares: Object.fromEntries([...counts].map(([key, count]) => [key, count / values.length])) };
  }
  const numbers = values.map((value) => (typeof value === 'number' ? value : (sizeOf(value) ?? NaN)));
  return { ...common, min: Math.min(...numbers), max: Math.max(...numbers) };
}
