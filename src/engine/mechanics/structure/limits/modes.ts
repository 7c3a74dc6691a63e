import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { MODES, releases, type Condition, type Mode } from '../equilibrium/conditions.js';
import type { Limit } from './limit.js';

/** Far enough past a limit to be clear of rounding error, and too near for another mode to begin. */
const JUST_PAST = 1e-5;

/** What happens at a limit. A contact that carries nothing has opened, and neither slips nor tips; so too a slack belt. */
export function eventsAt({ tight }: Pick<Limit, 'tight'>): Condition[] {
  return tight.filter((condition) => !tight.some((opening) => releases(opening, condition)));
}

/** The modes that are reached. Contacts open and cables slacken as a result of slipping or tipping, if there is any. */
function modesAt(limit: Limit): Mode[] {
  const events = eventsAt(limit);
  const present = MODES.filter((mode) => events.some((event) => event.mode === mode));
  const moving = present.filter((mode) => mode === 'slip' || mode === 'tip');
  return moving.length > 0 ? moving : present;
}

/** Whether equilibrium would last this share past the limit, if one mode could not happen. */
export function lastsWithout(limit: Limit, mode: Mode, share: number): boolean {
  const prevented = limit.tight.filter((condition) => condition.mode === mode);
  const isIgnored = (condition: Condition): boolean =>
    condition.mode === mode || prevented.some((opening) => releases(opening, condition));
  return limit.beyond(share)?.without(isIgnored).holds ?? false;
}

export function modeAt(limit: Limit): Mode {
  const reached = modesAt(limit);
  const needed = reached.length > 1 ? reached.filter((mode) => lastsWithout(limit, mode, JUST_PAST)) : reached;
  const [first] = needed;
  if (!first) {
    const key = reached.length > 0 ? 'structure.modesTie' : 'structure.noMode';
    throw new Refusal(message(key, { name: limit.name, modes: reached }));
  }
  return needed.includes('tip') && !slipsOnItsEdge(limit) ? 'tip' : first;
}

/** Where one motion needs both, as in a drawer that jams, a face that slides along on its edge is slipping. */
function slipsOnItsEdge(limit: Limit): boolean {
  const events = eventsAt(limit);
  const slipping = new Set(events.filter(({ mode }) => mode === 'slip').map(({ place }) => place));
  return events.every(({ mode, place }) => mode !== 'tip' || slipping.has(place));
}
