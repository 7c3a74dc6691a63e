import type { Member } from '../../../mechanics/structure/layout/types.js';
import { sectionsThrough, stacksOf, wholesOf } from './cuts.js';
import { inspect } from './inspection.js';
import type { Quantity } from './quantities.js';
import type { FreeBody, Scene } from './scene.js';
import { fixedBy, openIn, thinned } from './simultaneous.js';
import { allSums, bodyOf, centresFor, forceSums, momentSum, quantitiesIn, relationsOf, type Sum } from './sums.js';

/** Equations, one as a rule, and what they give. A zero-force member needs none. */
export interface Derivation {
  readonly sums: readonly Sum[];
  readonly finds: readonly Quantity[];
  readonly uses: readonly Quantity[];
  readonly inspected?: FreeBody;
}

/** With more members than this to find, a course works joint by joint. */
const MOST_BY_SECTIONS = 3;
/** With more unknowns than this, no one equation of a free body is likely to give any. */
const MOST_OPEN = 6;

/** The working that finds the targets: by joints and bodies, or by sections where that takes fewer free bodies. */
export function planFor(scene: Scene, targets: readonly Quantity[], known: ReadonlySet<Quantity>): Derivation[] {
  const byJoints = new Planner(scene, new Set(known), [], false).plan(targets);
  const given = quantitiesIn(relationsOf(scene).flatMap(({ terms }) => terms));
  const members = membersOf([...new Set([...given, ...targets])]);
  const areFew = members.length <= MOST_BY_SECTIONS;
  const cut = areFew ? members : membersOf(given).slice(0, MOST_BY_SECTIONS);
  if (cut.length === 0) return byJoints;
  const bySections = new Planner(scene, new Set(known), sectionsThrough(scene, cut), areFew).plan(targets);
  return effortOf(bySections) < effortOf(byJoints) ? bySections : byJoints;
}

function membersOf(quantities: readonly Quantity[]): Member[] {
  return quantities.flatMap(({ unknown }) => (unknown.kind === 'member' ? [unknown.member] : []));
}

function effortOf(plan: readonly Derivation[]): number {
  const bodies = new Set(plan.flatMap(({ sums }) => sums.map(bodyOf)));
  return bodies.size + plan.filter(({ sums }) => sums.length > 2).flatMap(({ sums }) => sums).length;
}

/** Finds whatever is easiest next until it has the targets, and then keeps only the steps that led to them. */
class Planner {
  private readonly steps: Derivation[] = [];
  private readonly relations: readonly Sum[];
  private readonly wholes: readonly FreeBody[];

  constructor(
    private readonly scene: Scene,
    private readonly known: Set<Quantity>,
    private readonly sections: readonly FreeBody[],
    /** Otherwise a section is only a way to start, where no joint is. */
    private readonly prefersSections: boolean,
  ) {
    this.relations = relationsOf(scene);
    this.wholes = [...wholesOf(scene), ...stacksOf(scene)];
  }

  plan(targets: readonly Quantity[]): Derivation[] {
    this.take(inspect(this.scene.pieces));
    for (const target of targets) while (!this.known.has(target) && this.advance(target));
    const needed = new Set(targets);
    const kept = this.steps.toReversed().flatMap((step) => {
      if (!step.finds.some((quantity) => needed.has(quantity))) return [];
      step.uses.forEach((quantity) => needed.add(quantity));
      return [step];
    });
    return kept.reverse();
  }

  /** Tries each way forward in the order that a course prefers them. */
  private advance(target: Quantity): boolean {
    const { wholes, sections, scene } = this;
    const everything = [...wholes, ...sections, ...scene.pieces];
    const holdsTarget = ({ arrows }: FreeBody): boolean => arrows.some(({ quantity }) => quantity === target);
    const isFree = (body: FreeBody): boolean => body.arrows.every(({ cause }) => cause.kind !== 'reaction');
    const through = this.prefersSections ? sections.filter(holdsTarget) : [];
    const rigid = scene.pieces.filter((body) => body.turns && holdsTarget(body));
    return (
      this.take(this.single(this.relations, this.known)) ||
      through.filter(isFree).some((body) => this.takeIfFound(target, body)) ||
      this.solveWhole(wholes) ||
      [...through, ...rigid].some((body) => this.takeIfFound(target, body)) ||
      this.solveWhole(scene.pieces) ||
      everything.some((body) => this.take(this.workOn(body))) ||
      this.take(
        this.pair([...everything.flatMap((body) => this.sumsOf(body, this.known)), ...this.relations], this.known),
      ) ||
      this.take(this.together(target))
    );
  }

  private take(steps: readonly Derivation[]): boolean {
    this.steps.push(...steps);
    for (const { finds } of steps) finds.forEach((quantity) => this.known.add(quantity));
    return steps.length > 0;
  }

  private takeIfFound(target: Quantity, body: FreeBody): boolean {
    const steps = this.workOn(body);
    return steps.some(({ finds }) => finds.includes(target)) && this.take(steps);
  }

  /** Every body that can be solved outright now, so that the working spreads from both ends of a truss at once. */
  private solveWhole(bodies: readonly FreeBody[]): boolean {
    const ready = bodies.filter((body) => {
      const open = this.openOn(body, this.known).length;
      return (
        open > 0 && open <= (body.turns ? 3 : 2) && this.workOn(body).flatMap(({ finds }) => finds).length === open
      );
    });
    return ready.map((body) => this.take(this.workOn(body))).some(Boolean);
  }

  private openOn({ arrows }: FreeBody, known: ReadonlySet<Quantity>): Quantity[] {
    return quantitiesIn(arrows).filter((quantity) => !known.has(quantity));
  }

  /** As much as one free body gives by itself. */
  private workOn(body: FreeBody): Derivation[] {
    const known = new Set(quantitiesIn(body.arrows).filter((quantity) => this.known.has(quantity)));
    const steps: Derivation[] = [];
    for (;;) {
      const sums = this.sumsOf(body, known);
      // Each member of a section comes from an equation of its own where it can, so that no error carries over.
      const singles = this.single(sums, known).slice(0, body.kind === 'section' ? undefined : 1);
      const next = singles.length > 0 ? singles : this.pair(sums, known);
      if (next.length === 0) return steps;
      steps.push(...next);
      for (const { finds } of next) finds.forEach((quantity) => known.add(quantity));
    }
  }

  /** The shortest first, but moments about a point that has no name last. */
  private sumsOf(body: FreeBody, known: ReadonlySet<Quantity>): Sum[] {
    const count = this.openOn(body, known).length;
    if (count === 0 || count > MOST_OPEN) return [];
    const sought = body.arrows.filter(({ quantity }) => quantity && !this.known.has(quantity));
    const { layout } = this.scene;
    const moments = body.turns ? centresFor(body, sought, layout).map((centre) => momentSum(body, centre, layout)) : [];
    const named = moments.filter((sum) => sum.kind === 'moment' && sum.centre.name !== undefined);
    const unnamed = moments.filter((sum) => !named.includes(sum));
    return [...[...forceSums(body), ...named].sort((a, b) => a.terms.length - b.terms.length), ...unnamed];
  }

  /** For each quantity that is the only unknown of some equation, the first such equation. */
  private single(sums: readonly Sum[], known: ReadonlySet<Quantity>): Derivation[] {
    const steps = new Map<Quantity, Derivation>();
    for (const sum of sums) {
      const [only, ...others] = openIn([sum], known);
      if (only && others.length === 0 && !steps.has(only)) steps.set(only, derivation([sum], [only], known));
    }
    return [...steps.values()];
  }

  /** The first two equations that share two unknowns and fix them. */
  private pair(sums: readonly Sum[], known: ReadonlySet<Quantity>): Derivation[] {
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
  private together(target: Quantity): Derivation[] {
    const { known } = this;
    const suffice = (sums: readonly Sum[]): boolean => fixedBy(sums, known).includes(target);
    const pool = allSums(this.scene).filter((sum) => openIn([sum], known).length > 0);
    if (!suffice(pool)) return [];
    const sums = thinned(pool, suffice);
    return [derivation(sums, fixedBy(sums, known), known)];
  }
}

function derivation(sums: readonly Sum[], finds: readonly Quantity[], known: ReadonlySet<Quantity>): Derivation {
  return {
    sums,
    finds,
    uses: quantitiesIn(sums.flatMap(({ terms }) => terms)).filter((quantity) => known.has(quantity)),
  };
}
