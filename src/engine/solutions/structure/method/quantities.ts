import { distance } from '../../../mechanics/numerics/plane.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import type { System } from '../../../mechanics/structure/equilibrium/assemble.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';

import type { Unknown } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { variable, type Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import type { States } from '../../../mechanics/structure/equilibrium/states.js';
import type { Contact, Point } from '../../../mechanics/structure/layout/types.js';
import { FORCE, MOMENT, type Dimension } from '../../../quantities/dimension.js';

import type { Symbols } from './symbols.js';

/** Something that the working solves for. */
export interface Quantity {
  readonly tex: string;
  readonly value: number;
  readonly measure: Dimension;
  readonly unknown: Unknown;
}

export interface Share {
  readonly weight: number;
  readonly quantity: Quantity;
}

/** A course puts one normal force on a face, at a distance x from its first end: `spread` is the product N x. */
export interface Pressure {
  readonly normal?: Quantity;
  readonly spread?: Quantity;
  readonly at: Point;
}

/**
 * The solver's variables in a course's terms. What is about to happen is put in from the start: F = μN where a contact
 * slips, N at the edge where it tips, and nothing where it opens or a cable is slack.
 */
export class Quantities {
  private readonly shares: readonly (readonly Share[])[];
  private readonly pressures = new Map<Contact, Pressure>();

  constructor(
    private readonly system: System,
    private readonly states: States,
    private readonly events: readonly Condition[],
    private readonly symbols: Symbols,
    private readonly measureOfLoad: (name: string) => Dimension,
  ) {
    for (const contact of system.layout.contacts) this.pressures.set(contact, this.press(contact));
    this.shares = system.bodies.unknowns.map((unknown, index) => this.sharesOf(unknown, variable(index)));
  }

  pressureAt(contact: Contact): Pressure {
    return lookUp(this.pressures, contact);
  }

  /** The variable part of a form. */
  expand({ terms }: Linear): Share[] {
    const weights = new Map<Quantity, number>();
    for (const [index, coefficient] of terms) {
      for (const { weight, quantity } of this.shares[index] ?? []) {
        weights.set(quantity, (weights.get(quantity) ?? 0) + coefficient * weight);
      }
    }
    return [...weights].flatMap(([quantity, weight]) => (weight === 0 ? [] : [{ weight, quantity }]));
  }

  private eventsOf(contact: Contact): Condition[] {
    return this.events.filter((event) => 'contact' in event && event.contact === contact);
  }

  private press(contact: Contact): Pressure {
    const { system, states } = this;
    const events = this.eventsOf(contact);
    const [first, second] = contact.at;
    if (events.some(({ mode }) => mode === 'lift')) return { at: first };
    const unknown = { kind: 'normal', contact } as const;
    const value = states.someValueOf(lookUp(system.contacts, contact.name).normal);
    const normal = { tex: this.symbols.ofUnknown(unknown), value, measure: FORCE, unknown };
    const tipping = events.find((event) => 'about' in event);
    const far = system.bodies.unknowns.findIndex(
      (each) => each.kind === 'normal' && each.contact === contact && each.end === second,
    );
    if (tipping || !second || far < 0) return { normal, at: tipping?.about ?? first };
    const tex = `${normal.tex}\\,${this.symbols.ofContact('x', contact.name)}`;
    const spread = {
      tex,
      value: distance(first, second) * states.someValueOf(variable(far)),
      measure: MOMENT,
      unknown,
    };
    return { normal, spread, at: first };
  }

  private sharesOf(unknown: Unknown, form: Linear): Share[] {
    if (unknown.kind === 'normal') return this.normalShares(unknown.contact, unknown.end);
    if (unknown.kind === 'tension') {
      const isSlack = this.events.some(
        (event) => 'runs' in event && event.cable === unknown.cable && event.runs.includes(unknown.run),
      );
      if (isSlack) return [];
    }
    if (unknown.kind === 'friction' && typeof unknown.contact.friction === 'number') {
      const { normal } = this.pressureAt(unknown.contact);
      const slip = this.eventsOf(unknown.contact).find((event) => 'sense' in event);
      if (!normal) return [];
      if (slip) return [{ weight: slip.sense * unknown.contact.friction, quantity: normal }];
    }
    const value = this.states.someValueOf(form);
    // Friction is drawn the way that it acts, so that its symbol is a size.
    const weight = unknown.kind === 'friction' && value < 0 ? -1 : 1;
    const quantity = {
      tex: this.symbols.ofUnknown(unknown),
      value: weight * value,
      measure: this.measureOf(unknown),
      unknown,
    };
    return [{ weight, quantity }];
  }

  private normalShares(contact: Contact, end?: Point): Share[] {
    const { normal, spread, at } = this.pressureAt(contact);
    const [first, second = first] = contact.at;
    const whole = normal && (!end || end === at) ? [{ weight: 1, quantity: normal }] : [];
    return spread
      ? [...whole, { weight: (end === first ? -1 : 1) / distance(first, second), quantity: spread }]
      : whole;
  }

  private measureOf(unknown: Unknown): Dimension {
    if (unknown.kind === 'load') return this.measureOfLoad(unknown.name);
    return unknown.kind === 'hold' || (unknown.kind === 'reaction' && unknown.axis === 'moment') ? MOMENT : FORCE;
  }
}
