import type { Quantity } from './quantities.js';
import type { FreeBody } from './scene.js';
import { fixedBy, openIn, thinned } from './simultaneous.js';
import { quantitiesIn, type Sum } from './sums.js';

/** Equations, one as a rule, and what they give. A zero-force member needs none. */
export interface Derivation {
  readonly sums: readonly Sum[];
  readonly finds: readonly Quantity[];
  readonly uses: readonly Quantity[];
  readonly inspected?: FreeBody;
}

type Known = ReadonlySet<Quantity>;

function derivation(sums: readonly Sum[], finds: readonly Quantity[], known: Known): Derivation {
  const uses = quantitiesIn(sums.flatMap(({ terms }) => terms)).filter((quantity) => known.has(quantity));
  return { sums, finds, uses };
}

/** For each quantity that is the only unknown of some equation, the first such equation. */
export function singly(sums: readonly Sum[], known: Known): Derivation[] {
  const steps = new Map<Quantity, Derivation>();
  for (const sum of sums) {
    const [only, ...others] = openIn([sum], known);
    if (only && others.length === 0 && !steps.has(only)) steps.set(only, derivation([sum], [only], known));
  }
  return [...steps.values()];
}

/** The first two equations that share two unknowns and fix them. */
export function inPairs(sums: readonly Sum[], known: Known): Derivation[] {
  const twos = sums.map((sum) => ({ sum, open: openIn([sum], known) })).filter(({ open }) => open.length === 2);
  for (const [index, second] of twos.entries()) {
    const first = twos
      .slice(0, index)
      .find(
        ({ sum, open }) =>
          open.every((each) => second.open.includes(each)) && fixedBy([sum, second.sum], known).length === 2,
      );
    if (first) return [derivation([first.sum, second.sum], first.open, known)];
  }
  return [];
}

/** The fewest equations that fix the target between them. */
export function together(sums: readonly Sum[], known: Known, target: Quantity): Derivation[] {
  const suffice = (some: readonly Sum[]): boolean => fixedBy(some, known).includes(target);
  const pool = sums.filter((sum) => openIn([sum], known).length > 0);
  if (!suffice(pool)) return [];
  const fewest = thinned(pool, suffice);
  return [derivation(fewest, fixedBy(fewest, known), known)];
}
