import { distance } from '../../../mechanics/numerics/plane.js';
import { largestSize } from '../../../mechanics/structure/equilibrium/elimination.js';
import { mapSize } from '../../../mechanics/structure/layout/distributed.js';
import type { DistributedLoad, Load, Size } from '../../../mechanics/structure/layout/types.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import type { MessageKey } from '../../../messages/message.js';
import type { Way } from '../mistake.js';
import { gravityIn } from '../slips.js';
import { misreading, withLayout, type StructureMistake } from './ways.js';

/** With more loads than this, leaving one out gives so many values that some would match by chance. */
const MOST_OMISSIONS = 4;

const scaledSize = (size: Size, factor: number): Size => mapSize([size], (part) => factor * part(size));
const spanOf = ({ from, to }: DistributedLoad): number => distance(from, to);

/** One way, in which every load of a kind is misread, if there is any. */
function misreadLoads<Kind extends Load>(
  solution: StructureSolution,
  feedback: MessageKey,
  applies: (load: Load) => load is Kind,
  change: (load: Kind) => Partial<Kind>,
): Way[] {
  if (!solution.layout.loads.some(applies)) return [];
  return [
    withLayout(solution, feedback, ({ loads }) => ({
      loads: loads.map((load) => (applies(load) ? { ...load, ...change(load) } : load)),
    })),
  ];
}

const isDistributed = (load: Load): load is DistributedLoad => load.kind === 'distributed';
const isUneven = (load: Load): load is DistributedLoad => isDistributed(load) && load.shape !== 'uniform';

/** At the middle of the span, or at the centroid as measured from the wrong end. */
export const resultantMisplaced: StructureMistake = {
  id: 'resultant-misplaced',
  likelihood: 'occasional',
  ways: (solution) => [
    ...misreadLoads(solution, 'mistake.resultantMisplaced', isUneven, (load) => ({
      firstMoment: scaledSize(load.size, spanOf(load) / 2),
    })),
    ...misreadLoads(solution, 'mistake.resultantMisplaced', isUneven, (load) => ({
      firstMoment: mapSize([load.size], (part) => spanOf(load) * part(load.size) - part(load.firstMoment)),
    })),
  ],
};

function resized({ size, firstMoment }: DistributedLoad, factor: number): Partial<DistributedLoad> {
  return { size: scaledSize(size, factor), firstMoment: scaledSize(firstMoment, factor) };
}

/** How many times the load's diagram fits in the rectangle on its greater end. */
function rectangleOver(load: DistributedLoad): number {
  const peak = largestSize([0, spanOf(load)].map((along) => load.intensityAt(along).known));
  return load.size.known === 0 ? 1 : (peak * spanOf(load)) / Math.abs(load.size.known);
}

/** A triangle's area without its half, or an intensity taken for the whole force. */
export const resultantSize: StructureMistake = {
  id: 'resultant-size',
  likelihood: 'occasional',
  ways: (solution) => [
    ...misreadLoads(solution, 'mistake.resultantSize', isUneven, (load) => resized(load, rectangleOver(load))),
    ...misreadLoads(solution, 'mistake.resultantSize', isDistributed, (load) => resized(load, 1 / spanOf(load))),
  ],
};

export const coupleSense: StructureMistake = {
  id: 'couple-sense',
  likelihood: 'occasional',
  ways: (solution) =>
    misreadLoads(
      solution,
      'mistake.coupleSense',
      (load): load is Load => load.kind === 'couple' && load.size.known !== 0,
      ({ size }) => ({ size: scaledSize(size, -1) }),
    ),
};

/** A mass among forces, without its g. Where every load is a mass, the answer is simply out by g. */
export const massAmongForces: StructureMistake = {
  id: 'mass-for-weight',
  likelihood: 'occasional',
  ways(solution, { problem: { parameters, units } }) {
    const isMass = (name: string): boolean => parameters.get(name)?.unit?.dimension.mass === 1;
    const isOfMass = (load: Load): load is Load => load.kind === 'force' && [...load.formula.names].some(isMass);
    if (solution.layout.loads.every((load) => load.size.known === 0 || isOfMass(load))) return [];
    return misreadLoads(solution, 'mistake.massForWeight', isOfMass, ({ size }) => ({
      size: scaledSize(size, 1 / gravityIn(units.force)),
    }));
  },
};

export const loadOmitted: StructureMistake = {
  id: 'load-omitted',
  likelihood: 'rare',
  ways(solution) {
    const known = solution.layout.loads.flatMap(({ size }, place) => (size.perUnknown.size === 0 ? [place] : []));
    // A search solves the structure dozens of times, so it is repeated for fewer loads.
    if (known.length < 2 || known.length > (solution.search ? 2 : MOST_OMISSIONS)) return [];
    return known.map((place) =>
      withLayout(solution, 'mistake.loadOmitted', ({ loads }) => ({ loads: loads.toSpliced(place, 1) })),
    );
  },
};

/** A slip between the two upright reactions of a structure on two supports. */
function betweenSupports(
  id: string,
  feedback: MessageKey,
  blend: (own: number, other: number) => number,
): StructureMistake {
  return {
    id,
    likelihood: 'rare',
    ways: (solution) => [
      misreading(solution, feedback, (value, { result, state: { system, states } }) => {
        if (result.group !== 'reactions' || result.facet !== 'y' || system.reactions.size !== 2) return undefined;
        const [, opposite] = [...system.reactions].find(([point]) => point !== result.owner) ?? [];
        const other = opposite && states.valueOf(opposite.y);
        return other ? blend(value, other) : undefined;
      }),
    ],
  };
}

export const reactionsSwapped = betweenSupports('reactions-swapped', 'mistake.reactionsSwapped', (_, other) => other);
export const sharedEqually = betweenSupports(
  'shared-equally',
  'mistake.sharedEqually',
  (own, other) => (own + other) / 2,
);
