import { distance } from '../../../mechanics/numerics/plane.js';
import type { Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Arrow } from './arrows.js';
import { sectionsThrough, stacksOf, wholesOf } from './cuts.js';
import { inPairs, singly, together, type Derivation } from './derivations.js';
import { inspect } from './inspection.js';
import type { Quantity } from './quantities.js';
import type { FreeBody, Scene } from './scene.js';
import { allSums, relationsOf } from './relations.js';
import { centresFor, forceSums, membersOf, momentSum, quantitiesIn, type Sum } from './sums.js';

/** With more unknowns than this, no one equation of a free body is likely to give any. */
const MOST_OPEN = 6;
/** Where no joint can be solved, sections are tried through this many of the nearest members. */
const MOST_TRIED = 12;

const holds = ({ arrows }: FreeBody, target: Quantity): boolean => arrows.some(({ quantity }) => quantity === target);

/** Finds whatever is easiest next, and nearest to the target, until it has them all. */
export class Planner {
  private readonly steps: Derivation[] = [];
  private readonly relations: readonly Sum[];
  private readonly wholes: readonly FreeBody[];
  private readonly stacks: readonly FreeBody[];

  constructor(
    private readonly scene: Scene,
    private readonly known: Set<Quantity>,
    private readonly sections: FreeBody[],
    /** With many members to find, each joint is finished at one go, and a section is only a way to start. */
    private readonly wantsFew: boolean,
  ) {
    this.relations = relationsOf(scene);
    this.wholes = wholesOf(scene);
    this.stacks = stacksOf(scene);
  }

  reach(targets: readonly Quantity[]): Derivation[] {
    this.take(inspect(this.scene.pieces));
    for (const target of targets) {
      const nearest = this.known.has(target) ? [] : piecesAround(target, this.scene.pieces);
      while (!this.known.has(target) && this.advance(target, nearest));
    }
    return this.steps;
  }

  /** Tries each way forward in the order that a course prefers them. */
  private advance(target: Quantity, nearest: readonly FreeBody[]): boolean {
    const { wholes, stacks, sections, relations, known, wantsFew } = this;
    const everything = [...wholes, ...sections, ...stacks, ...nearest];
    const isFree = (body: FreeBody): boolean => body.arrows.every(({ cause }) => cause.kind !== 'reaction');
    const through = wantsFew ? sections.filter((body) => holds(body, target)) : [];
    const own = nearest.filter((body) => (body.turns || wantsFew) && holds(body, target));
    const givesTarget = ({ finds }: Derivation): boolean => finds.includes(target);
    return (
      this.take(singly(relations, known)) ||
      through.filter(isFree).some((body) => this.takeIfFound(target, body)) ||
      wholes.some((body) => this.solveOutright(body)) ||
      through.some((body) => this.takeIfFound(target, body)) ||
      own.some((body) => !body.turns && this.take(singly(forceSums(body), known).filter(givesTarget))) ||
      own.some((body) => this.takeIfFound(target, body)) ||
      [...nearest, ...stacks].some((body) => this.solveOutright(body)) ||
      everything.some((body) => this.take(this.workOn(body))) ||
      this.cutOpen(nearest) ||
      this.take(inPairs([...everything.flatMap((body) => this.sumsOf(body, known).flat()), ...relations], known)) ||
      this.take(together(allSums(this.scene), known, target))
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

  private solveOutright(body: FreeBody): boolean {
    const open = openOn(body, this.known).length;
    const steps = open <= (body.turns ? 3 : 2) ? this.workOn(body) : [];
    return steps.flatMap(({ finds }) => finds).length === open && this.take(steps);
  }

  /** A compound truss, or an arch with a hinge, has no joint to start from, but has a section. */
  private cutOpen(nearest: readonly FreeBody[]): boolean {
    const members = membersOf([...new Set(nearest.flatMap((body) => openOn(body, this.known)))]).slice(0, MOST_TRIED);
    const section = sectionsThrough(this.scene, members).find((body) => this.take(this.workOn(body)));
    if (section) this.sections.push(section);
    return section !== undefined;
  }

  /** As much as one free body gives by itself. */
  private workOn(body: FreeBody): Derivation[] {
    const known = new Set(quantitiesIn(body.arrows).filter((quantity) => this.known.has(quantity)));
    const steps: Derivation[] = [];
    for (;;) {
      const [usual, unusual] = this.sumsOf(body, known);
      const ways = [singly(usual, known), inPairs(usual, known), singly(unusual, known)];
      const found = ways.find(({ length }) => length > 0);
      if (!found) return steps;
      // Each member of a section comes from an equation of its own where it can, so that no error carries over.
      const next = body.kind === 'section' ? found : found.slice(0, 1);
      steps.push(...next);
      for (const { finds } of next) finds.forEach((quantity) => known.add(quantity));
    }
  }

  /** Moments about a pin and short sums come first. Moments about a point in mid-air are unusual. */
  private sumsOf(body: FreeBody, known: ReadonlySet<Quantity>): [usual: Sum[], unusual: Sum[]] {
    const count = openOn(body, known).length;
    if (count === 0 || count > MOST_OPEN) return [[], []];
    const sought = body.arrows.filter(({ quantity }) => quantity && !this.known.has(quantity));
    const { layout } = this.scene;
    const moments = body.turns ? centresFor(body, sought, layout).map((centre) => momentSum(body, centre, layout)) : [];
    const actingAt = (sum: Sum): Arrow[] =>
      sought.filter(({ at }) => 'centre' in sum && distance(at, sum.centre) < NEGLIGIBLE * layout.extent);
    const isOnBody = (sum: Sum & { kind: 'moment' }): boolean =>
      actingAt(sum).length > 0 || body.parts.some(({ name }) => name === sum.centre.name);
    const isUsual = (sum: Sum): boolean =>
      sum.kind !== 'moment' || (sum.centre.name !== undefined && (body.kind === 'section' || isOnBody(sum)));
    const isAboutPin = (sum: Sum): boolean =>
      actingAt(sum).filter(({ cause }) => cause.kind === 'reaction' || cause.kind === 'pin').length > 1;
    // In a truss, moments give one force without the others. Elsewhere a second moment equation is a detour.
    const detour = (sum: Sum): number => (sum.kind === 'moment' && layout.members.length < 3 ? 2.5 : 0);
    const lengthOf = (sum: Sum): number => sum.terms.length + (isAboutPin(sum) ? -1.5 : detour(sum));
    const sums = [...forceSums(body), ...moments].sort((a, b) => lengthOf(a) - lengthOf(b));
    return [sums.filter(isUsual), sums.filter((sum) => !isUsual(sum))];
  }
}

function openOn({ arrows }: FreeBody, known: ReadonlySet<Quantity>): Quantity[] {
  return quantitiesIn(arrows).filter((quantity) => !known.has(quantity));
}

/** Those that the target acts on, the simplest first; then their neighbours, and so on outwards. */
function piecesAround(target: Quantity, pieces: readonly FreeBody[]): FreeBody[] {
  const owners = new Map<Part | undefined, FreeBody>(pieces.flatMap((body) => body.parts.map((part) => [part, body])));
  const own = pieces.filter((body) => holds(body, target)).sort((a, b) => a.arrows.length - b.arrows.length);
  const reached = new Set(own);
  for (const body of reached) for (const { by } of body.arrows) reached.add(owners.get(by) ?? body);
  return [...new Set([...reached, ...pieces])];
}
