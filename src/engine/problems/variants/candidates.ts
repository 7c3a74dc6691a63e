import { EMPTY_SCOPE, type Scope } from '../../expressions/scope.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import { firstBroken } from '../forms/conditions.js';
import { bind } from '../parameters/bind.js';
import type { DrawnParameter, ParameterValue, ParameterValues } from '../parameters/parameter.js';
import type { Problem } from '../problem.js';
import { randomIndex, seededRandom, type Random } from './random.js';

type Parametrized = Pick<Problem, 'parameters'>;

/** Up to this many combinations, they are walked with no repeats, so that the last free one can be found. */
const MOST_WALKED = 2 ** 32;

export const MOST_CANDIDATES = 20_000;

function freeParameters({ parameters }: Parametrized, set: ParameterValues): DrawnParameter[] {
  return [...parameters.values()].filter(
    (parameter): parameter is DrawnParameter => parameter.kind === 'drawn' && !Object.hasOwn(set, parameter.name),
  );
}

/** How many combinations the drawn parameters have, apart from those that are set. */
export function combinationsOf(problem: Parametrized, set: ParameterValues = {}): number {
  return freeParameters(problem, set).reduce((product, { count }) => product * count, 1);
}

/** Values for the drawn parameters, in an order that the seed decides. It ends when every combination has come. */
export function* candidates(
  problem: Parametrized,
  seed: string,
  set: ParameterValues = {},
): Generator<ParameterValues> {
  // By name, so that a tool which reorders a file's keys does not change its variants.
  const free = freeParameters(problem, set).sort((a, b) => (a.name < b.name ? -1 : 1));
  const total = combinationsOf(problem, set);
  const random = seededRandom(seed);
  const valuesAt = (pick: (count: number) => number): ParameterValues => {
    const values: Record<string, ParameterValue> = { ...set };
    for (const parameter of free) values[parameter.name] = parameter.valueAt(pick(parameter.count));
    return values;
  };
  while (total > MOST_WALKED) yield valuesAt((count) => randomIndex(random, count));
  for (let rest of shuffled(total, random)) {
    yield valuesAt((count) => {
      const index = rest % count;
      rest = (rest - index) / count;
      return index;
    });
  }
}

/** A Fisher–Yates shuffle of 0 to total − 1 that stores only the places it has touched. */
function* shuffled(total: number, random: Random): Generator<number> {
  const moved = new Map<number, number>();
  for (let place = 0; place < total; place++) {
    const other = place + randomIndex(random, total - place);
    yield moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
  }
}

/** Some parameters that meet the conditions on them, or failing that any that can be derived. */
export function firstAdmissible(problem: Pick<Problem, 'parameters' | 'conditions'>): Scope {
  let fallback: Scope | Refusal = EMPTY_SCOPE;
  let tried = 0;
  for (const values of candidates(problem, '')) {
    const binding = attempt(() => bind(problem, values));
    if (!(binding instanceof Refusal)) {
      if (!firstBroken(problem.conditions, binding.scope)) return binding.scope;
      fallback = binding.scope;
    } else if (fallback === EMPTY_SCOPE) {
      fallback = binding;
    }
    if (++tried === MOST_CANDIDATES) break;
  }
  if (fallback instanceof Refusal) throw fallback;
  return fallback;
}
