import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { lookUp } from '../definition/names.js';
import type { PlaneForce, System } from '../equilibrium/assemble.js';
import type { ContactForces } from '../equilibrium/contact-forces.js';
import { scaled, type Linear } from '../equilibrium/linear.js';
import type { Result } from './catalogue.js';

/** What a result is made of: one form, the components of a size, or the tensions that must all be equal. */
export function formsOf({ group, owner, pin, facet }: Result, system: System): readonly Linear[] {
  switch (group) {
    case 'members':
      return [lookUp(system.members, owner)];
    case 'unknowns':
      return [lookUp(system.unknownLoads, owner)];
    case 'reactions': {
      const reaction = lookUp(system.reactions, owner);
      return facet === 'moment' ? [reaction.moment] : componentsOf(reaction, facet);
    }
    case 'bodies':
      return componentsOf(lookUp(system.pinForces, `${owner}.${pin}`), facet);
    case 'cables': {
      const tensions = lookUp(system.tensions, owner);
      const run = Number(facet.slice(1));
      return facet === 'tension' ? [...new Set(tensions)] : tensions.slice(run - 1, run);
    }
    case 'contacts':
      return [contactForm(lookUp(system.contacts, owner), facet)];
  }
}

function componentsOf({ x, y }: PlaneForce, facet: string): Linear[] {
  if (facet === 'magnitude') return [x, y];
  return [facet === 'x' ? x : y];
}

function contactForm({ contact, normal, friction }: ContactForces, facet: string): Linear {
  if (facet === 'normal') return normal;
  if (facet === 'x' || facet === 'y') return scaled(contact.tangent[facet], friction);
  if (facet === 'friction') return friction;
  if (contact.friction !== 'rough') return scaled(contact.friction ?? 0, normal);
  throw new Refusal(message('structure.roughHasNoLimit', { name: contact.name }), [
    'contacts',
    contact.name,
    'friction',
  ]);
}
