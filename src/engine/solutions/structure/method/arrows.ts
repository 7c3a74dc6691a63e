import { cross, distance, minus, plus, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { NOISE } from '../../../mechanics/numerics/sums.js';
import type { Action, Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import type { Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import type { Contact, DistributedLoad } from '../../../mechanics/structure/layout/types.js';
import type { Quantities, Quantity } from './quantities.js';

/** A force or couple whose size is `factor`, times its quantity if it has one. */
export interface Arrow extends Pick<Action, 'cause' | 'by' | 'at'> {
  /** None for a couple, which is counter-clockwise if its factor is positive. A force's factor always is. */
  readonly direction?: Vector;
  readonly factor: number;
  readonly quantity?: Quantity;
}

type Amount = Pick<Arrow, 'factor' | 'quantity'>;

export function arrowsOn({ actions }: Part, quantities: Quantities): Arrow[] {
  return actions.flatMap((action) => {
    const { cause, by, at, force, couple } = action;
    if (cause.kind === 'normal') {
      return !cause.end || cause.end === cause.contact.at[0] ? pressureArrows(action, cause.contact, quantities) : [];
    }
    const [forces, couples] = [amountsOf(force, quantities), amountsOf(couple, quantities)];
    if (cause.kind === 'distributed') return resultants(action, cause, forces, couples);
    return [
      ...forces.map((amount) => forceArrow(action, amount)),
      ...couples.map((amount) => ({ cause, by, at, ...amount })),
    ];
  });
}

function amountsOf(form: Linear, quantities: Quantities): Amount[] {
  const unknown = quantities.expand(form).map(({ weight, quantity }) => ({ factor: weight, quantity }));
  return form.constant === 0 ? unknown : [{ factor: form.constant }, ...unknown];
}

function forceArrow({ cause, by, at, direction }: Action, { factor, quantity }: Amount): Arrow {
  return { cause, by, at, direction: times(direction, Math.sign(factor)), factor: Math.abs(factor), quantity };
}

export function unitBetween(from: Vector, to: Vector): Vector {
  return times(minus(to, from), 1 / distance(from, to));
}

function pressureArrows(action: Action, contact: Contact, quantities: Quantities): Arrow[] {
  const { cause, by, direction } = action;
  const { normal, spread, at } = quantities.pressureAt(contact);
  const [first, second = first] = contact.at;
  return [
    ...(normal ? [{ cause, by, at, direction, factor: 1, quantity: normal }] : []),
    ...(spread ? [{ cause, by, at, factor: cross(unitBetween(first, second), direction), quantity: spread }] : []),
  ];
}

/** A resultant at the centroid for the known part, and one for each unknown; a couple for a part that sums to zero. */
function resultants(action: Action, load: DistributedLoad, forces: Amount[], couples: Amount[]): Arrow[] {
  const { from, to, direction } = load;
  const span = unitBetween(from, to);
  const lever = cross(span, direction);
  const coupleOf = ({ quantity }: Amount): number =>
    couples.find((couple) => couple.quantity === quantity)?.factor ?? 0;
  const placed = forces.filter(
    (force) => Math.abs(force.factor) * distance(from, to) > NOISE * Math.abs(coupleOf(force)),
  );
  const centroidOf = (force: Amount): number =>
    Math.abs(lever) < NOISE ? distance(from, to) / 2 : coupleOf(force) / lever / force.factor;
  return [
    ...placed.map((force) => forceArrow({ ...action, at: plus(from, times(span, centroidOf(force))) }, force)),
    ...couples
      .filter(({ quantity }) => !placed.some((force) => force.quantity === quantity))
      .map((couple) => ({ cause: load, at: from, ...couple })),
  ];
}
