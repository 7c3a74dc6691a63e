import { message, type Message } from '../../../messages/message.js';
import { lookUp } from '../definition/names.js';
import type { Equilibrium } from '../equilibrium/equilibrium.js';
import { constant, added } from '../equilibrium/linear.js';
import type { Limit } from '../limits/limit.js';
import { lastsWithout, modeAt } from '../limits/modes.js';

/** How far three-figure working can stray over a few steps. */
const NEAR = 0.015;
/** A force that is itself near zero is judged against the loads, of which this share is as near. */
const SMALL_FORCE = 0.1;
/** The most that internal forces may exceed the loads by, and that a limit may magnify an error in μ by. */
const MOST_AMPLIFICATION = 200;
const MOST_SENSITIVITY = 50;

/** With each condition harder to meet by a share of the force that it is judged against, or easier if that is negative. */
function tightened(equilibrium: Equilibrium, share: number, onlySlip = false): Equilibrium {
  const { conditions, states } = equilibrium;
  return equilibrium.under(
    conditions.map((condition) => {
      const { mode, room, yardstick } = condition;
      const isIdle = !yardstick && states.valueOf(room) === 0;
      if (isIdle || (onlySlip && mode !== 'slip')) return condition;
      return { ...condition, room: added(room, yardstick ?? constant(SMALL_FORCE * states.load), -share) };
    }),
  );
}

export function doubtOfVerdict(equilibrium: Equilibrium): Message | undefined {
  const { holds, states } = equilibrium;
  const flips = states.exist
    ? tightened(equilibrium, holds ? NEAR : -NEAR).holds !== holds
    : equilibrium.shortfall < NEAR * SMALL_FORCE;
  return flips ? message('structure.closeVerdict') : undefined;
}

export function doubtOfMode(limit: Limit): Message | undefined {
  const mode = modeAt(limit);
  const isClear = !limit.beyond(NEAR) || lastsWithout(limit, mode, NEAR);
  return isClear ? undefined : message('structure.closeMode', { name: limit.name, mode });
}

export function doubtOfLoadLimit({ among, name, end, value }: Limit): Message | undefined {
  if (value === 0) return undefined;
  const error = 1e-4;
  const moved = tightened(among, -error, true).bound(lookUp(among.system.unknownLoads, name), end);
  return Math.abs(moved / value - 1) > MOST_SENSITIVITY * error
    ? message('structure.sensitiveLimit', { name })
    : undefined;
}

export function doubtOfConditioning({ states }: Equilibrium): Message | undefined {
  if (states.amplification <= MOST_AMPLIFICATION) return undefined;
  return message('structure.nearlyMechanism', { factor: Number(states.amplification.toPrecision(2)) });
}
