import { idOf } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Search } from '../../../mechanics/structure/limits/search.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import { inPairs, singly, type Derivation } from './derivations.js';
import type { Quantity } from './quantities.js';
import { Scene } from './scene.js';
import { thinned } from './simultaneous.js';
import { allSums } from './relations.js';
import type { Sum } from './sums.js';
import type { Factor, Term } from './terms.js';

/** More equations than this are not worth reading as one set. */
const MOST_EQUATIONS = 12;

/** An equation, and the same one at a few other values of the `search` name, which show how it depends on that. */
export interface Versioned {
  readonly sum: Sum;
  readonly versions: readonly Sum[];
}

/** The fewest equations that suffice at the last of the samples, a little way off the name's own value. */
export function fewestSums(
  scene: Scene,
  search: Search,
  samples: readonly number[],
  suffice: (sums: readonly Sum[]) => boolean,
): Versioned[] {
  const happening = new Set(scene.premises.events.map(idOf));
  const here = allSums(scene, false);
  const nearby = samples.map((sample) => {
    const state = search.at(sample);
    if (!state) return [];
    const events = state.conditions.filter((condition) => happening.has(idOf(condition)));
    const premises = { state, events, given: state.assumed, values: scene.premises.state.states };
    return allSums(new Scene(premises, scene.definition, scene.wanted), false);
  });
  const off = nearby.at(-1) ?? [];
  const areAlike = nearby.every(({ length }) => length === here.length);
  const chosen = areAlike && suffice(off) ? thinned(off, suffice).map((sum) => off.indexOf(sum)) : [];
  if (chosen.length > MOST_EQUATIONS) return [];
  return here.flatMap((sum, index) =>
    chosen.includes(index) ? [{ sum, versions: nearby.flatMap((sums) => sums[index] ?? []) }] : [],
  );
}

function isSteady({ sum, versions }: Versioned): boolean {
  return versions.every(
    ({ terms }) =>
      terms.length === sum.terms.length &&
      terms.every(({ weight }, index) => agree(weight, sum.terms[index]?.weight ?? NaN)),
  );
}

/** What can be found before the `search` name comes in, and the equations that are left, with those numbers put in. */
export function splitOffSteady(all: readonly Versioned[]): { steps: Derivation[]; rest: Versioned[] } {
  const steady = all.filter(isSteady).map(({ sum }) => sum);
  const known = new Set<Quantity>();
  const steps: Derivation[] = [];
  for (;;) {
    const [step] = [...singly(steady, known), ...inPairs(steady, known)];
    if (!step) break;
    steps.push(step);
    step.finds.forEach((quantity) => known.add(quantity));
  }
  // Each version has quantities of its own, which only their symbols tie to these.
  const values = new Map([...known].map(({ tex, value }) => [tex, value]));
  const filled = (sum: Sum): Sum => ({ ...sum, terms: sum.terms.flatMap((term) => withValue(term, values)) });
  const left = all.filter(({ sum }) => !steps.some(({ sums }) => sums.includes(sum)));
  return { steps, rest: left.map(({ sum, versions }) => ({ sum, versions: versions.map(filled) })) };
}

function withValue(term: Term, values: ReadonlyMap<string, number>): Term[] {
  const value = term.quantity && values.get(term.quantity.tex);
  if (value === undefined) return [term];
  const size: Factor = { kind: 'size', value: Math.abs(value) };
  const [first, ...others] = term.factors;
  const lead = first?.kind !== 'size' ? [size, first] : first.value === 1 ? [size] : [first, size];
  const factors = [...lead, ...others].filter((factor) => factor !== undefined);
  return value === 0 ? [] : [{ weight: term.weight * value, factors }];
}
