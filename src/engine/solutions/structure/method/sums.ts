import { cross, distance, minus, plus, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { net } from '../../../mechanics/numerics/sums.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import { ZERO, type Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Layout, Member } from '../../../mechanics/structure/layout/types.js';
import type { Arrow } from './arrows.js';
import { atAxles, momentTerms } from './moments.js';
import type { Quantity } from './quantities.js';
import type { FreeBody, Scene } from './scene.js';
import { forceTerms, plainTerm, UPRIGHT, type Factor, type Frame, type Term } from './terms.js';

export interface Centre extends Vector {
  /** None where two lines of action cross away from every point. */
  readonly name?: string;
}

export type BeltSlip = Extract<Condition, { wrap: unknown }>;

export type Source =
  | { readonly kind: 'force'; readonly body: FreeBody; readonly axis: 'x' | 'y' | 't' | 'n' }
  | { readonly kind: 'moment'; readonly body: FreeBody; readonly centre: Centre; readonly usesAxles: boolean }
  | { readonly kind: 'given' | 'trial' }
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
      Math.abs(a.weight - b.weight) < NEGLIGIBLE * Math.abs(a.weight));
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

/** The equations that belong to no free body: what is given or tried, and belt friction where a belt slips. */
export function relationsOf(scene: Scene): Sum[] {
  const { given, trials = [], events } = scene.premises;
  const stated = (kind: 'given' | 'trial', form: Linear): Sum => {
    const unknown = scene.quantities.expand(form).map(({ weight, quantity }) => plainTerm(weight, quantity));
    return { kind, terms: form.constant === 0 ? unknown : [...unknown, plainTerm(form.constant)] };
  };
  return [
    ...given.map((form) => stated('given', form)),
    ...trials.map((form) => stated('trial', form)),
    ...events.flatMap((event) => beltSum(scene, event) ?? []),
  ];
}

export function tensionIn({ premises, quantities }: Scene, cable: string, run: number): Quantity | undefined {
  return quantities.expand(lookUp(premises.state.system.tensions, cable)[run] ?? ZERO)[0]?.quantity;
}

function beltSum(scene: Scene, event: Condition): Sum | undefined {
  if (!('loose' in event)) return undefined;
  const { cable, wrap } = event;
  const [tight, loose] = [event.tight, event.loose].map((run) => tensionIn(scene, cable.name, run));
  const from = [wrap.pulley.friction ?? 0, wrap.angle] as const;
  const exponent = from[0] * from[1];
  const held = {
    weight: -Math.exp(exponent),
    factors: [{ kind: 'exp', value: exponent, from } as const],
    quantity: loose,
  };
  return tight && loose && { kind: 'belt', slip: event, terms: [plainTerm(1, tight), held] };
}

/** Two or three independent equations for each piece, and the relations: everything that is known. */
export function allSums(scene: Scene, mayResolve = true): Sum[] {
  const sums = scene.pieces.flatMap((body) => {
    const [centre] = body.turns
      ? centresFor(
          body,
          body.arrows.filter(({ quantity }) => quantity),
          scene.layout,
        )
      : [];
    return [...forceSums(body), ...(centre ? [momentSum(body, centre, scene.layout, mayResolve)] : [])];
  });
  return [...sums, ...relationsOf(scene)];
}
