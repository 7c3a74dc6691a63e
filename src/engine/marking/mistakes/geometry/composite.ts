import { AXES, type Axis3 } from '../../../mechanics/numerics/space.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { Instance } from '../../../problems/variants/instance.js';
import type { Mistake } from '../mistake.js';
import { altering, misreading, rebuilding, type Rebuilder } from './ways.js';

/* Mistakes in putting parts together, which are the same for areas, lines and solids. */

export function holeAdded<Solved, Part extends { readonly sign: number }>(
  model: Rebuilder<Solved, Part>,
): Mistake<Solved> {
  return {
    id: 'hole-added',
    likelihood: 'common',
    ways: (solution) =>
      altering(model, solution, 'mistake.holeAdded', (part) => (part.sign < 0 ? { ...part, sign: 1 } : undefined)),
  };
}

/** Each value that is tried is one more that a wrong answer could match by chance. */
const MOST_OMISSIONS = 4;

/** Holes are what is most often forgotten, and after them the smallest parts. `amountOf` is negative for a hole. */
export function partOmitted<Solved, Part>(
  model: Rebuilder<Solved, Part>,
  amountOf: (part: Part) => number,
): Mistake<Solved> {
  return {
    id: 'part-omitted',
    likelihood: 'occasional',
    *ways(solution) {
      const parts = model.partsOf(solution);
      const holes = parts.filter((part) => amountOf(part) < 0);
      const singly = parts.toSorted((a, b) => amountOf(a) - amountOf(b)).map((part) => [part]);
      const remainders = [...(holes.length > 1 ? [holes] : []), ...singly.slice(0, MOST_OMISSIONS)]
        .map((omitted) => parts.filter((part) => !omitted.includes(part)))
        .filter((rest) => rest.length > 0 && !(sum(rest, amountOf) <= 0));
      for (const rest of remainders) yield rebuilding('mistake.partOmitted', () => model.rebuild(solution, rest));
    },
  };
}

/** The parts whose parallel-axis term alone might be forgotten: the largest few, if there are several. */
export function forgettable<Part>(parts: readonly Part[], sizeOf: (part: Part) => number): Part[] {
  return parts.length > 1 ? parts.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_OMISSIONS - 1) : [];
}

/**
 * Doubles or halves the radii of the holes, or of all round parts, whether or not the body stays sound. `resized` gives
 * nothing for a part that has no radius, and `amountOf` is negative for a hole.
 */
export function diameterAsRadius<Solved, Part>(
  model: Rebuilder<Solved, Part>,
  resized: (part: Part, factor: number, instance: Instance, solution: Solved) => Part | undefined,
  amountOf: (part: Part) => number,
): Mistake<Solved> {
  return {
    id: 'diameter-as-radius',
    likelihood: 'occasional',
    *ways(solution, instance) {
      const parts = model.partsOf(solution);
      for (const factor of [2, 0.5]) {
        const all = parts.map((part) => resized(part, factor, instance, solution) ?? part);
        const holes = parts.map((part, index) => (amountOf(part) < 0 ? (all[index] ?? part) : part));
        for (const altered of [holes, all]) {
          if (altered.every((part, index) => part === parts[index]) || !(sum(altered, amountOf) > 0)) continue;
          yield rebuilding('mistake.diameter', () => model.rebuild(solution, altered));
        }
      }
    },
  };
}

interface Composite {
  readonly parts: readonly { readonly centroid: Partial<Record<Axis3, number>> }[];
}

export const centroidsAveraged: Mistake<Composite> = {
  id: 'centroids-averaged',
  likelihood: 'rare',
  *ways({ parts }) {
    yield misreading('mistake.centroidsAveraged', (quantity) => {
      const axis = AXES.find((candidate) => quantity === `centroid.${candidate}`);
      return axis && sum(parts, ({ centroid }) => centroid[axis] ?? 0) / parts.length;
    });
  },
};
