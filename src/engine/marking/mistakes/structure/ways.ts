import type { Value } from '../../../expressions/scope.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import type { Layout } from '../../../mechanics/structure/layout/types.js';
import type { Limit } from '../../../mechanics/structure/limits/limit.js';
import { readLimitName } from '../../../mechanics/structure/results/catalogue.js';
import { locate, type Located } from '../../../mechanics/structure/results/locate.js';
import { readResult } from '../../../mechanics/structure/results/read.js';
import type { Alteration, StructureSolution } from '../../../mechanics/structure/solution.js';
import { message, type MessageKey } from '../../../messages/message.js';
import type { Mistake, Way } from '../mistake.js';

export type StructureMistake = Mistake<StructureSolution>;

export function way(feedback: MessageKey, get: (name: string) => Value | undefined): Way {
  return { feedback: message(feedback), results: { get } };
}

/** The whole problem solved again, with something about it changed. */
export function solvedAgain(solution: StructureSolution, feedback: MessageKey, alteration: Alteration): Way {
  let altered: StructureSolution | undefined;
  return way(feedback, (name) => (altered ??= solution.altered(alteration)).get(name));
}

export function withLayout(
  solution: StructureSolution,
  feedback: MessageKey,
  change: (layout: Layout) => Partial<Layout>,
): Way {
  return solvedAgain(solution, feedback, { layout: (layout) => ({ ...layout, ...change(layout) }) });
}

export function overlooking(
  solution: StructureSolution,
  feedback: MessageKey,
  isOverlooked: (condition: Condition) => boolean,
): Way {
  return solvedAgain(solution, feedback, {
    conditions: ({ conditions }) => conditions.filter((each) => !isOverlooked(each)),
  });
}

/** A slip in the last step, which turns a right force into a wrong one. */
export function misreading(
  solution: StructureSolution,
  feedback: MessageKey,
  change: (value: number, located: Located) => number | undefined,
): Way {
  return way(feedback, (name) => {
    const located = locate(solution, name);
    return located && change(Number(solution.get(name)), located);
  });
}

/** A load's limit, and the state there, with other equations in place of some of the conditions that set it. */
export function misstating(
  solution: StructureSolution,
  feedback: MessageKey,
  restate: (condition: Condition, limit: Limit) => Linear | undefined,
): Way {
  return way(feedback, (name) => {
    const { name: load = '', end = 'max', inner = load } = readLimitName(name) ?? {};
    if (!solution.layout.unknowns.includes(load)) return undefined;
    const limit = solution.limit(load, end);
    const equations = limit.tight.map((condition) => restate(condition, limit));
    if (equations.every((equation) => !equation)) return undefined;
    const state = limit.among.assuming(limit.tight.map(({ room }, index) => equations[index] ?? room));
    return state.states.exist ? readResult(inner, solution.definition.catalogue, state) : undefined;
  });
}
