import { BARE, numberOf, type NumberType } from '../../../expressions/types.js';
import { FORCE, MOMENT } from '../../../quantities/dimension.js';
import { spellingsOf, type MemberEnds } from '../definition/members.js';
import type { StructureTree } from '../definition/schema.js';

/** A result that is a number in any one state of the structure. */
export interface Result {
  readonly group: 'members' | 'reactions' | 'bodies' | 'cables' | 'contacts' | 'unknowns';
  /** The member as written, the support's point, or the body, cable, contact or unknown. */
  readonly owner: string;
  /** The pin, for a force on a body. */
  readonly pin?: string;
  /** The last part of its name: `force`, `x`, `T2`. */
  readonly facet: string;
  /** A size has no sign, and so is not linear in the forces. */
  readonly isSize: boolean;
}

export type Catalogue = ReadonlyMap<string, Result>;

const COMPONENTS = ['x', 'y', 'magnitude'];

export function catalogueOf(
  { supports = {}, pulleys = {}, cables = {}, contacts = {}, unknowns = [] }: StructureTree,
  members: readonly MemberEnds[],
  bodyPins: ReadonlyMap<string, readonly string[]>,
): Catalogue {
  const catalogue = new Map<string, Result>();
  const list = (group: Result['group'], owner: string, facets: string[], prefix = owner, pin?: string): void => {
    for (const facet of facets) {
      const isSize = facet === 'magnitude' || facet === 'friction';
      catalogue.set(`${group}.${prefix}.${facet}`, { group, owner, pin, facet, isSize });
    }
  };
  const drums = Object.values(pulleys).filter(({ friction, fixedTo }) => friction && fixedTo === undefined);

  for (const member of members) {
    for (const spelling of spellingsOf(member)) list('members', member.name, ['force'], spelling);
  }
  for (const point of [...Object.keys(supports), ...drums.map(({ at }) => at)]) {
    list('reactions', point, [...COMPONENTS, 'moment']);
  }
  for (const [body, pins] of bodyPins) for (const pin of pins) list('bodies', body, COMPONENTS, `${body}.${pin}`, pin);
  for (const [cable, steps] of Object.entries(cables)) {
    list('cables', cable, ['tension', ...steps.slice(1).map((_, run) => `T${run + 1}`)]);
  }
  for (const contact of Object.keys(contacts)) list('contacts', contact, ['normal', 'friction', 'limit', 'x', 'y']);
  for (const name of unknowns) catalogue.set(name, { group: 'unknowns', owner: name, facet: '', isSize: false });
  return catalogue;
}

/** An unknown's own type comes from the loads that use it. */
export function typeOfResult({ group, facet }: Result): NumberType {
  if (group === 'unknowns') return BARE;
  return numberOf(facet === 'moment' ? MOMENT : FORCE);
}

export type End = 'min' | 'max';

/** `limits.P.max`, or with `inner`, `limits.P.atMax.INNER`. */
export interface LimitName {
  readonly name: string;
  readonly end: End;
  readonly inner?: string;
}

export function readLimitName(result: string): LimitName | undefined {
  const [, name, bound, state, inner] = /^limits\.([^.]+)\.(?:(min|max)|at(Min|Max)\.(.+))$/.exec(result) ?? [];
  if (name === undefined) return undefined;
  return { name, end: bound === 'min' || state === 'Min' ? 'min' : 'max', inner };
}

export function writeLimitName({ name, end, inner }: LimitName): string {
  return inner === undefined ? `limits.${name}.${end}` : `limits.${name}.${end === 'min' ? 'atMin' : 'atMax'}.${inner}`;
}
