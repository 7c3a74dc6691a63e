import type { Contact, Point } from '../layout/types.js';
import type { Condition } from './conditions.js';
import type { FreeBodies } from './free-bodies.js';
import { combine, added, scaled, ZERO, type Linear } from './linear.js';

export interface ContactForces {
  readonly contact: Contact;
  /** The total over a flat face. */
  readonly normal: Linear;
  /** On `on`, along the tangent. */
  readonly friction: Linear;
}

export function addContacts(bodies: FreeBodies, conditions: Condition[]): Map<string, ContactForces> {
  return new Map(bodies.layout.contacts.map((contact) => [contact.name, addContact(bodies, contact, conditions)]));
}

function addContact(bodies: FreeBodies, contact: Contact, conditions: Condition[]): ContactForces {
  const on = bodies.side(contact.on);
  const by = contact.against && bodies.side(contact.against);
  const place = `contact ${contact.name}`;
  const [first, second] = contact.at;
  const press = (at: Point, end?: Point): Linear => {
    const cause = { kind: 'normal', contact, end } as const;
    const force = bodies.declare(cause);
    bodies.push(on, { cause, by, at, direction: contact.normal, force });
    return force;
  };

  // Bare points cannot tip, so between them a face is as good as a point.
  const canTip = second && (on.kind === 'body' || by?.kind === 'body');
  const ends = canTip
    ? [
        { room: press(first, first), about: second },
        { room: press(second, second), about: first },
      ]
    : [];
  const normal = canTip ? combine(ends.map(({ room }) => [1, room])) : press(first);
  conditions.push({ mode: 'lift', place, contact, room: normal });
  for (const end of ends) conditions.push({ mode: 'tip', place, contact, yardstick: scaled(0.5, normal), ...end });
  if (!contact.friction) return { contact, normal, friction: ZERO };

  const cause = { kind: 'friction', contact } as const;
  const friction = bodies.declare(cause);
  bodies.push(on, { cause, by, at: first, direction: contact.tangent, force: friction });
  if (contact.friction !== 'rough') {
    const yardstick = scaled(contact.friction, normal);
    for (const sense of [1, -1] as const) {
      conditions.push({ mode: 'slip', place, contact, sense, yardstick, room: added(yardstick, friction, -sense) });
    }
  }
  return { contact, normal, friction };
}
