import { nameTex, textTex } from '../../../expressions/tex.js';
import type { System } from '../../../mechanics/structure/equilibrium/assemble.js';
import type { Part, Unknown } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import type { Result } from '../../../mechanics/structure/results/catalogue.js';

/** A name as a subscript: points in italics, and words upright. */
export const tag = (name: string): string => (/^[A-Z\d]+$/.test(name) ? name : textTex(name));

const subscripted = (letter: string, ...tags: string[]): string =>
  tags.length === 0 ? letter : `${letter}_{${tags.join(',')}}`;

/** The symbols of a structure's forces: as short as they can be without two being alike. */
export class Symbols {
  constructor(
    private readonly system: System,
    /** The body or pulley that each pin is drawn as part of. */
    private readonly hosts: ReadonlyMap<Part, Part>,
  ) {}

  ofUnknown(unknown: Unknown): string {
    switch (unknown.kind) {
      case 'member':
        return subscripted('F', tag(unknown.member.name));
      case 'reaction': {
        const { at, normal } = unknown.support;
        const upright = normal.y === 1 ? 'y' : normal.x === 1 ? 'x' : 'magnitude';
        return this.reaction(at.name, unknown.axis === 'normal' ? upright : unknown.axis);
      }
      case 'pin':
        return this.pinForce(unknown.pin.name, unknown.on.name, unknown.axis);
      case 'tension':
        return this.tension(unknown.cable.name, unknown.run);
      case 'normal':
        return this.ofContact('N', unknown.contact.name);
      case 'friction':
        return this.ofContact('F', unknown.contact.name);
      case 'hold':
        return subscripted('M', tag(unknown.pulley.name));
      case 'load':
        return nameTex(unknown.name);
    }
  }

  ofResult({ group, owner, pin = '', facet }: Result): string {
    switch (group) {
      case 'members':
        return subscripted('F', tag(owner));
      case 'reactions':
        return this.reaction(owner, facet);
      case 'bodies':
        return this.pinForce(pin, owner, facet);
      case 'cables':
        return this.tension(owner, facet === 'tension' ? undefined : Number(facet.slice(1)) - 1);
      case 'contacts':
        if (facet === 'normal' || facet === 'friction') return this.ofContact(facet === 'normal' ? 'N' : 'F', owner);
        return this.ofContact('F', owner, facet === 'limit' ? '\\max' : facet);
      case 'unknowns':
        return nameTex(owner);
    }
  }

  ofContact(letter: string, contact: string, ...more: string[]): string {
    const { contacts, unknowns } = this.system.layout;
    const isOnly = contacts.length === 1 && !unknowns.includes(letter);
    return subscripted(letter, ...(isOnly ? [] : [tag(contact)]), ...more);
  }

  private reaction(point: string, facet: string, ...more: string[]): string {
    if (facet === 'moment') return subscripted('M', tag(point));
    if (facet === 'magnitude') return subscripted('R', tag(point), ...more);
    return /^[A-Z]$/.test(point) ? subscripted(point, facet, ...more) : subscripted('R', tag(point), facet, ...more);
  }

  private pinForce(point: string, on: string, facet: string): string {
    const pin = this.system.bodies.parts.find(({ kind, name }) => kind === 'pin' && name === point);
    const joined = pin?.actions.flatMap(({ cause, by }) =>
      cause.kind === 'pin' && by !== this.hosts.get(pin) ? [by] : [],
    );
    const isOnly = new Set(joined).size <= 1 && !this.system.reactions.has(point);
    return this.reaction(point, facet, ...(isOnly ? [] : [tag(on)]));
  }

  private tension(cable: string, run?: number): string {
    const { tensions, layout } = this.system;
    const isUniform = run === undefined || new Set(tensions.get(cable)).size === 1;
    const isOnly = tensions.size === 1 && !layout.unknowns.some((name) => /^T_?\d*$/.test(name));
    return subscripted('T', ...(isOnly ? [] : [tag(cable)]), ...(isUniform ? [] : [String(run + 1)]));
  }
}
