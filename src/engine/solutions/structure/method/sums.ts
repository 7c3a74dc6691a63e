import { cross, distance, minus, plus, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { net } from '../../../mechanics/numerics/sums.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Layout, Member } from '../../../mechanics/structure/layout/types.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import type { Arrow } from './arrows.js';
import { atAxles, momentTerms } from './moments.js';
import type { Quantity } from './quantities.js';
import type { FreeBody } from './scene.js';
import { forceTerms, UPRIGHT, type Factor, type Frame, type Term } from './terms.js';

export interface Centre extends Vector {
  /** None where two lines of action cross away from every point. */
  readonly name?: string;
}

export type BeltSlip = Extract<Condition, { wrap: unknown }>;

export type Source =
  | { readonly kind: 'force'; readonly body: FreeBody; readonly axis: 'x' | 'y' | 't' | 'n' }
  | { readonly kind: 'moment'; readonly body: FreeBody; readonly centre: Centre; readonly usesAxles: boolean }
  /** With a `size`, that is the size of two components, and the terms are only the tangent to that circle. */
  | { readonly kind: 'given' | 'trial'; readonly size?: number }
  | { readonly kind: 'belt'; readonly slip: BeltSlip };

/** An equation: its terms add up to zero. */
export type Sum = Source & { readonly terms: readonly Term[] };

export const bodyOf = (sum: Sum): FreeBody | undefined => ('body' in sum ? sum.body : undefined);

export function weightOf({ terms }: Sum, quantity: Quantity | undefined): number {
  return net(terms, (term) => (term.quantity === quantity ? term.weight : 0));
}

export function quantitiesIn(items: readonly { readonly quantity?: Quantity }[]): Quantity[] {
  return [...new Set(items.flatMap(({ quantity }) => quantity ?? []))];
}

export function membersOf(quantities: readonly Quantity[]): Member[] {
  return quantities.flatMap(({ unknown }) => (unknown.kind === 'member' ? [unknown.member] : []));
}

/** Without the terms that cancel, such as the moments of one rope on both sides of a pulley, and with T + T as 2 T. */
function tidied(sum: Sum): Sum {
  const terms = sum.terms.filter(({ quantity }) => !quantity || weightOf(sum, quantity) !== 0);
  const areAlike = (a: Term, b: Term): boolean =>
    a === b ||
    (a.quantity?.unknown.kind === 'tension' &&
      a.quantity === b.quantity &&
      a.factors.every(
        ({ kind, value }, index) => kind === b.factors[index]?.kind && agree(value, b.factors[index].value),
      ) &&
      agree(a.weight, b.weight));
  return {
    ...sum,
    terms: terms.flatMap((term) => {
      const alike = terms.filter((other) => areAlike(term, other));
      const scaled = (factor: Factor): Factor =>
        factor.kind === 'size' ? { ...factor, value: factor.value * alike.length } : factor;
      return alike[0] === term
        ? [{ ...term, weight: term.weight * alike.length, factors: term.factors.map(scaled) }]
        : [];
    }),
  };
}

/** The direction of the cable, if this is its free end and carries one load along it. */
export function pullOnEnd({ arrows, turns }: FreeBody): Vector | undefined {
  const [pull, load] = ['tension', 'force'].map((kind) => arrows.find(({ cause }) => cause.kind === kind)?.direction);
  return !turns && arrows.length === 2 && pull && load && Math.abs(cross(pull, load)) < NEGLIGIBLE ? pull : undefined;
}

/** Along and normal to the surface for a body on one slope, and otherwise x and y. */
export function frameOf({ arrows }: FreeBody): Frame {
  const [first, ...others] = arrows.flatMap(({ cause }) => (cause.kind === 'normal' ? [cause.contact] : []));
  if (!first || Math.abs(first.normal.x * first.normal.y) < NEGLIGIBLE) return UPRIGHT;
  const isOneSlope = others.every(({ normal }) => Math.abs(cross(normal, first.normal)) < NEGLIGIBLE);
  return isOneSlope ? [first.tangent, first.normal] : UPRIGHT;
}

export function forceSums(body: FreeBody): Sum[] {
  const pull = pullOnEnd(body);
  const frame: Frame = pull ? [pull, { x: -pull.y, y: pull.x }] : frameOf(body);
  const names = frame === UPRIGHT ? (['x', 'y'] as const) : (['t', 'n'] as const);
  return ([0, 1] as const).map((axis) =>
    tidied({
      kind: 'force',
      body,
      axis: names[axis],
      terms: body.arrows.flatMap((arrow) => forceTerms(arrow, frame, axis)),
    }),
  );
}

export function momentSum(body: FreeBody, centre: Centre, { extent }: Layout, mayResolve = true): Sum {
  const arrows = atAxles(body);
  const frames = mayResolve ? [frameOf(body)] : [];
  const terms = arrows.flatMap((arrow) => momentTerms(arrow, centre, extent, frames));
  return tidied({
    kind: 'moment',
    body,
    centre,
    terms,
    usesAxles: arrows.some((arrow) => !body.arrows.includes(arrow)),
  });
}

/** Where moments might be taken so that some of these forces drop out: named points first. */
export function centresFor(
  { parts: [first, ...rest], kind }: FreeBody,
  open: readonly Arrow[],
  layout: Layout,
): Centre[] {
  const named = (place: Vector): Centre =>
    [...layout.points.values()].find((point) => distance(point, place) < NEGLIGIBLE * layout.extent) ?? place;
  const home = first ? [named(first.origin)] : [];
  if (kind === 'piece' && first?.kind === 'pulley' && rest.length <= 1) return home;
  const crossings = open.flatMap((one, index) =>
    open.slice(index + 1).flatMap((other) => crossingOf(one, other) ?? []),
  );
  const feet = open.flatMap(({ at, direction }) => (direction ? [at] : []));
  const centres = [...new Set([...crossings, ...feet].map(named).concat(home))];
  return [...centres.filter(({ name }) => name !== undefined), ...centres.filter(({ name }) => name === undefined)];
}

function crossingOf(one: Arrow, other: Arrow): Vector | undefined {
  if (!one.direction || !other.direction) return undefined;
  const skew = cross(one.direction, other.direction);
  if (Math.abs(skew) < NEGLIGIBLE) return undefined;
  return plus(one.at, times(one.direction, cross(minus(other.at, one.at), other.direction) / skew));
}

/** Two or three independent equations for a free body. */
export function sumsOn(body: FreeBody, layout: Layout, mayResolve: boolean): Sum[] {
  const open = body.arrows.filter(({ quantity }) => quantity);
  const [centre] = body.turns ? centresFor(body, open, layout) : [];
  return [...forceSums(body), ...(centre ? [momentSum(body, centre, layout, mayResolve)] : [])];
}
