import { distance } from '../../../mechanics/numerics/plane.js';
import type { Definition } from '../../../mechanics/structure/definition/definition.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import type { System } from '../../../mechanics/structure/equilibrium/assemble.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Equilibrium } from '../../../mechanics/structure/equilibrium/equilibrium.js';
import type { Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import type { Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import type { States } from '../../../mechanics/structure/equilibrium/states.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Layout, Member } from '../../../mechanics/structure/layout/types.js';
import type { Result } from '../../../mechanics/structure/results/catalogue.js';
import { arrowsOn, type Arrow } from './arrows.js';
import { Quantities } from './quantities.js';
import { Symbols } from './symbols.js';

/** Some parts, isolated together, and the forces on them from outside. */
export interface FreeBody {
  readonly kind: 'piece' | 'whole' | 'stack' | 'section';
  /** In a piece, the body or pulley comes before its pins. */
  readonly parts: readonly Part[];
  readonly arrows: readonly Arrow[];
  /** Whether its moments balance too. Those of a joint say nothing, and a block of no given size has none. */
  readonly turns: boolean;
  readonly cut?: readonly Member[];
}

/** One state of a structure, and what is known of it before any equation is written. */
export interface Premises {
  readonly state: Equilibrium;
  readonly events: readonly Condition[];
  readonly given: readonly Linear[];
  /** Values chosen for forces that statics leaves free. */
  readonly trials?: readonly Linear[];
  /** Where the forces' values come from, if the state is only a near likeness that lends its shape. */
  readonly values?: States;
}

/** A structure taken apart as a course does it: each pin stays with a body, unless its force on that body is wanted. */
export class Scene {
  readonly symbols: Symbols;
  readonly quantities: Quantities;
  readonly pieces: readonly FreeBody[];
  private readonly arrows: ReadonlyMap<Part, readonly Arrow[]>;

  constructor(
    readonly premises: Premises,
    readonly definition: Definition,
    readonly wanted: readonly Result[],
  ) {
    const { state, events } = premises;
    const { parts } = state.system.bodies;
    const hosts = hostsOf(state.system, wanted, premises.given);
    this.symbols = new Symbols(state.system, hosts);
    this.quantities = new Quantities(
      state.system,
      premises.values ?? state.states,
      events,
      this.symbols,
      (name) => lookUp(definition.freeTypes, name).dimension,
    );
    this.arrows = new Map(parts.map((part) => [part, arrowsOn(part, this.quantities)]));
    this.pieces = parts
      .filter((part) => !hosts.has(part))
      .map((part) => this.isolate('piece', [part, ...[...hosts.keys()].filter((pin) => hosts.get(pin) === part)]));
  }

  get layout(): Layout {
    return this.premises.state.system.layout;
  }

  isolate(kind: FreeBody['kind'], parts: readonly Part[], cut?: readonly Member[]): FreeBody {
    const inside = new Set(parts);
    const arrows = parts.flatMap((part) => lookUp(this.arrows, part)).filter(({ by }) => !by || !inside.has(by));
    const isSizeless = ({ kind: own, origin, actions }: Part): boolean =>
      own === 'pin' && actions.some(({ at }) => distance(at, origin) > NEGLIGIBLE * this.layout.extent);
    const turns = (parts.length > 1 || parts[0]?.kind !== 'pin') && !parts.some(isSizeless);
    return { kind, parts, arrows, turns, cut };
  }
}

function hostsOf(system: System, wanted: readonly Result[], given: readonly Linear[]): Map<Part, Part> {
  const { parts, unknowns } = system.bodies;
  const givenPins = given.flatMap(({ terms }) => [...terms.keys()].flatMap((index) => unknowns[index] ?? []));
  const hosts = new Map<Part, Part>();
  for (const pin of parts.filter(({ kind }) => kind === 'pin')) {
    const isWanted = (on: Part): boolean =>
      wanted.some((result) => result.owner === on.name && result.pin === pin.name) ||
      givenPins.some((unknown) => unknown.kind === 'pin' && unknown.on === on && unknown.pin.name === pin.name);
    const joined = pin.actions.flatMap(({ cause, by }) => (cause.kind === 'pin' && by && !isWanted(by) ? [by] : []));
    const host = joined.find(({ kind }) => kind === 'body') ?? joined[0];
    const isTrussJoint = pin.actions.filter(({ cause }) => cause.kind === 'member').length > 1;
    // A joint of a truss is a free body of its own, though a pulley on it comes too.
    const kept = isTrussJoint && joined.some(({ kind }) => kind === 'body') ? undefined : host;
    if (kept) hosts.set(pin, kept);
  }
  return hosts;
}
