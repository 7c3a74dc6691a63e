import { cross, distance, minus, plus, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { net } from '../../../mechanics/numerics/sums.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import { ZERO, type Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Layout, Wrap } from '../../../mechanics/structure/layout/types.js';
import type { Arrow } from './arrows.js';
import type { Quantity } from './quantities.js';
import type { FreeBody, Scene } from './scene.js';
import { forceTerms, momentTerms, plainTerm, UPRIGHT, type Frame, type Term } from './terms.js';

export interface Centre extends Vector {
  /** None where two lines of action cross away from every point. */
  readonly name?: string;
}

export type Source =
  | { readonly kind: 'force'; readonly body: FreeBody; readonly axis: 'x' | 'y' | 't' | 'n' }
  | { readonly kind: 'moment'; readonly body: FreeBody; readonly centre: Centre }
  | { readonly kind: 'given' | 'trial' }
  | { readonly kind: 'belt'; readonly wrap: Wrap };

/** An equation: its terms add up to zero. */
export type Sum = Source & { readonly terms: readonly Term[] };

export const bodyOf = (sum: Sum): FreeBody | undefined => ('body' in sum ? sum.body : undefined);

export function weightOf({ terms }: Sum, quantity: Quantity | undefined): number {
  return net(terms, (term) => (term.quantity === quantity ? term.weight : 0));
}

export function quantitiesIn(items: readonly { readonly quantity?: Quantity }[]): Quantity[] {
  return [...new Set(items.flatMap(({ quantity }) => quantity ?? []))];
}

/** Without the terms that cancel, such as the moments of one rope on both sides of a pulley. */
function tidied(sum: Sum): Sum {
  return { ...sum, terms: sum.terms.filter(({ quantity }) => !quantity || weightOf(sum, quantity) !== 0) };
}

/** Along and normal to the surface for a body on one slope, and otherwise x and y. */
function frameOf({ arrows }: FreeBody): Frame {
  const [only, ...others] = new Set(arrows.flatMap(({ cause }) => (cause.kind === 'normal' ? [cause.contact] : [])));
  if (!only || others.length > 0 || Math.abs(only.normal.x * only.normal.y) < NEGLIGIBLE) return UPRIGHT;
  return [only.tangent, only.normal];
}

export function forceSums(body: FreeBody): Sum[] {
  const frame = frameOf(body);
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
  return tidied({
    kind: 'moment',
    body,
    centre,
    terms: body.arrows.flatMap((arrow) => momentTerms(arrow, centre, extent, mayResolve)),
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
  const exponent = (wrap.pulley.friction ?? 0) * wrap.angle;
  const held = { weight: -Math.exp(exponent), factors: [{ kind: 'exp', value: exponent } as const], quantity: loose };
  return tight && loose && { kind: 'belt', wrap, terms: [plainTerm(1, tight), held] };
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
