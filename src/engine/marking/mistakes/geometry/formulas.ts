import type { Mistake } from '../mistake.js';
import { misreading } from './ways.js';

/* Mistakes in which one result is given for another, or a last step is left out. */

interface Results {
  get(name: string): number | undefined;
}

const scaled = (value: number | undefined, change: (value: number) => number): number | undefined =>
  value === undefined ? undefined : change(value);

/** `renamings` each map the letters x, y and z to those that the student took them for. */
export function axesSwapped(...renamings: readonly Readonly<Record<string, string>>[]): Mistake<Results> {
  return {
    id: 'axes-swapped',
    likelihood: 'common',
    ways: (solution) =>
      renamings.map((renaming) =>
        misreading('mistake.axesSwapped', (quantity, prefix) => {
          const [, stem, axis = ''] = /^([IkQS]|centroid\.|revolved\.)([xyz])$/.exec(quantity) ?? [];
          return stem && renaming[axis] ? solution.get(prefix + stem + renaming[axis]) : undefined;
        }),
      ),
  };
}

export const wrongAxis: Mistake<Results> = {
  id: 'wrong-axis',
  likelihood: 'common',
  ways: (solution) =>
    ['', 'centroidal.'].map((other) =>
      misreading('mistake.wrongAxis', (quantity, prefix) => {
        const isAboutAxes = !/^(area|volume|mass|centroid\..)$/.test(quantity);
        // A first moment about the centroid is zero, which says nothing of how the student thought.
        const isTrivial = other !== '' && /^(Q|revolved)/.test(quantity);
        return isAboutAxes && !isTrivial && prefix !== other ? solution.get(other + quantity) : undefined;
      }),
    ),
};

export const rootOmitted: Mistake<Results> = {
  id: 'root-omitted',
  likelihood: 'occasional',
  *ways(solution) {
    yield misreading('mistake.rootOmitted', (quantity, prefix) =>
      quantity.startsWith('k') ? scaled(solution.get(prefix + quantity), (k) => k * k) : undefined,
    );
  },
};

/** The centroid's distance is taken for the length of its path, or it is sent only half way round. */
export const pappusPath: Mistake<Results> = {
  id: 'pappus-path',
  likelihood: 'occasional',
  ways: (solution) =>
    [2 * Math.PI, 2].map((shortfall) =>
      misreading('mistake.pappusPath', (quantity, prefix) =>
        quantity.startsWith('revolved')
          ? scaled(solution.get(prefix + quantity), (swept) => swept / shortfall)
          : undefined,
      ),
    ),
};
