import { eventsAt } from '../../../mechanics/structure/limits/modes.js';
import type { Limit } from '../../../mechanics/structure/limits/limit.js';
import { readLimitName } from '../../../mechanics/structure/results/catalogue.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import type { MessageKey } from '../../../messages/message.js';
import type { Way } from '../mistake.js';
import { way, type StructureMistake } from './ways.js';

/** A slip in the last step of finding a limit's own value. */
export function misreadingLimit(
  solution: StructureSolution,
  feedback: MessageKey,
  change: (limit: Limit) => number | undefined,
): Way {
  return way(feedback, (name) => {
    const at = readLimitName(name);
    return at && (at.inner ?? at.name) === at.name ? change(solution.limit(at.name, at.end)) : undefined;
  });
}

function isCoefficient({ definition }: StructureSolution, name: string): boolean {
  return definition.template.fields.some(
    ({ field, path }) => path.at(-1) === 'friction' && field.formula.names.has(name),
  );
}

/** μ = N / F. */
export const ratioInverted: StructureMistake = {
  id: 'ratio-inverted',
  likelihood: 'occasional',
  ways: (solution) =>
    solution.search && solution.layout.contacts.length > 0 && isCoefficient(solution, solution.search.name)
      ? [
          misreadingLimit(solution, 'mistake.ratioInverted', ({ name, value }) =>
            isCoefficient(solution, name) && value > 0 ? 1 / value : undefined,
          ),
        ]
      : [],
};

/** sin α = μ for the angle of repose, which comes of taking N as W. */
export function sineForTangent(solution: StructureSolution, feedback: MessageKey): Way {
  return misreadingLimit(solution, feedback, (limit) => {
    const [event, ...others] = eventsAt(limit);
    if (!event || !('sense' in event) || others.length > 0 || limit.name !== solution.search?.name) return undefined;
    const { friction } = event.contact;
    const isRepose = typeof friction === 'number' && friction < 1 && Math.abs(Math.tan(limit.value) - friction) < 1e-6;
    return isRepose ? Math.asin(friction) : undefined;
  });
}

/** The weight's arm about the edge taken as the whole width of a level base, and not as half of it. */
export const tippingArm: StructureMistake = {
  id: 'tipping-arm',
  likelihood: 'rare',
  ways: (solution) =>
    solution.search || solution.layout.loads.length !== 2
      ? []
      : [
          misreadingLimit(solution, 'mistake.tippingArm', (limit) => {
            const [event, ...others] = eventsAt(limit);
            const tipsOnLevel = event?.mode === 'tip' && others.length === 0 && event.contact.normal.y === 1;
            return tipsOnLevel ? 2 * limit.value : undefined;
          }),
        ],
};
