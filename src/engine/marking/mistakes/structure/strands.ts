import { cross, minus, plus, times } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import { largestSize } from '../../../mechanics/structure/equilibrium/elimination.js';
import type { Action, FreeBodies, Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { scaled } from '../../../mechanics/structure/equilibrium/linear.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import type { MessageKey } from '../../../messages/message.js';
import type { Way } from '../mistake.js';
import { misreading, solvedAgain, type StructureMistake } from './ways.js';

/** With more ways to miscount than this, some would match by chance. */
const MOST_MISCOUNTS = 8;

/** Each strand with the part that it pulls on. */
type Strands = readonly (readonly [Part, Action])[];

/** The strands of one tension that pull on one block, pulley or frame, wherever there are several. */
function strandsTogether({ parts }: FreeBodies): Strands[] {
  const seen = new Set<Part>();
  return parts.flatMap((start) => {
    if (seen.has(start)) return [];
    const joined = new Set([start]);
    for (const part of joined) {
      seen.add(part);
      for (const { cause, by } of part.actions)
        if (by && (cause.kind === 'pin' || cause.kind === 'member')) joined.add(by);
    }
    const strands = [...joined].flatMap((part) =>
      part.actions.flatMap((action) =>
        action.cause.kind === 'tension' && action.by && !joined.has(action.by) ? [[part, action] as const] : [],
      ),
    );
    const tensions = new Set(strands.map(([, { cause }]) => cause));
    return [...tensions]
      .map((own) => strands.filter(([, { cause }]) => cause === own))
      .filter(({ length }) => length > 1);
  });
}

function replace(part: Part, action: Action, change: Partial<Action>): void {
  part.actions[part.actions.indexOf(action)] = { ...action, ...change };
}

/** Parallel strands count as one more or one fewer; of strands that spread, each in turn is left off. */
function miscountsOf(strands: Strands): number[][] {
  const { length } = strands;
  const [first, ...rest] = strands.map(([, { direction }]) => direction);
  const areParallel = rest.every((other) => first && Math.abs(cross(first, other)) < NEGLIGIBLE);
  if (areParallel) return [-1, 1].map((miscount) => strands.map(() => (length + miscount) / length));
  return strands.map((_, missed) => strands.map((__, index) => Number(index !== missed)));
}

function* miscounted(solution: StructureSolution): Generator<Way> {
  const ways = strandsTogether(solution.equilibrium.system.bodies).flatMap((strands, group) =>
    miscountsOf(strands).map((shares) => ({ group, shares })),
  );
  for (const { group, shares } of ways.slice(0, MOST_MISCOUNTS)) {
    yield solvedAgain(solution, 'mistake.strandCount', {
      forces(bodies) {
        strandsTogether(bodies)[group]?.forEach(([part, action], index) => {
          // At the axle, a lone strand does not turn its pulley.
          const at = part.kind === 'pulley' ? part.origin : action.at;
          replace(part, action, { at, force: scaled(shares[index] ?? 1, action.force) });
        });
      },
    });
  }
}

/** A strand too few or too many, a halving too few or too many, and no advantage at all. */
const RECOUNTS: readonly ((strands: number) => number)[] = [
  (strands) => strands - 1,
  (strands) => strands + 1,
  (strands) => (strands % 2 === 0 ? strands / 2 : strands),
  (strands) => 2 * strands,
  () => 1,
];

const wholeNumber = (value: number): number | undefined =>
  value >= 0.5 && agree(Math.round(value), value) ? Math.round(value) : undefined;

/** One strand too many or too few: on a free body, or in the whole number by which a tackle divides its load. */
export const strandCount: StructureMistake = {
  id: 'strand-count',
  likelihood: 'occasional',
  *ways(solution) {
    const { pulleys, loads } = solution.layout;
    if (!pulleys.some(({ mount }) => mount === 'free')) return;
    const load = largestSize(loads.map(({ kind, size }) => (kind === 'force' ? size.known : 0)));
    for (const recount of RECOUNTS) {
      yield misreading(solution, 'mistake.strandCount', (value, { result: { group, owner } }) => {
        const isAxle = group === 'reactions' && pulleys.some(({ at }) => at.name === owner);
        if (group !== 'cables' && group !== 'unknowns' && !isAxle) return undefined;
        const [sharing, pulling] = [wholeNumber(load / value), wholeNumber(value / load)];
        if (sharing) return load / recount(sharing);
        return pulling && load * recount(pulling);
      });
    }
    if (!solution.search) yield* miscounted(solution);
  },
};

/** The force on an axle as the plain sum of the tensions, though they are not parallel. */
export function tensionsAdded(solution: StructureSolution, feedback: MessageKey): Way {
  return misreading(solution, feedback, (_, { result, state: { system, states } }) => {
    const axle = result.facet === 'magnitude' ? (result.pin ?? result.owner) : undefined;
    const wheels = system.layout.pulleys.filter(({ at }) => at.name === axle);
    const actions = [...new Set(wheels.map(({ name }) => system.bodies.rigid(name)))].flatMap((part) => part.actions);
    const pulls = actions.filter(({ cause }) => cause.kind === 'tension');
    return pulls.length > 1 ? sum(pulls, ({ force }) => states.valueOf(force) ?? NaN) : undefined;
  });
}

/** On a stepped drum, each cable taken at the other's radius. */
export const radiiSwapped: StructureMistake = {
  id: 'radii-swapped',
  likelihood: 'occasional',
  *ways(solution) {
    for (const { name } of solution.layout.bodies) {
      const [one, other, ...more] = solution.layout.pulleys.filter(({ fixedTo }) => fixedTo === name);
      if (!one || other?.at !== one.at || more.length > 0 || one.radius * other.radius === 0) continue;
      yield solvedAgain(solution, 'mistake.radiiSwapped', {
        forces(bodies) {
          const drum = bodies.rigid(name);
          for (const action of drum.actions.filter(({ cause }) => cause.kind === 'tension')) {
            const arm = minus(action.at, one.at);
            const stretch = (one.radius * other.radius) / (arm.x ** 2 + arm.y ** 2);
            replace(drum, action, { at: plus(one.at, times(arm, stretch)) });
          }
        },
      });
    }
  },
};
