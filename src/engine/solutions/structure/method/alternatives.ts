import { idOf, releases } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Limit } from '../../../mechanics/structure/limits/limit.js';
import { eventsAt } from '../../../mechanics/structure/limits/modes.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import { attempt, Refusal } from '../../../messages/refusal.js';

const MOST_CASES = 4;
const MOST_TRIES = 10;

function motionsAt(limit: Limit): string[] {
  return eventsAt(limit).flatMap((event) => (event.mode === 'slip' || event.mode === 'tip' ? [idOf(event)] : []));
}

/** A contact or belt that is held may seem to keep its grip as it opens or slackens, which no real one does. */
function gripsOnNothing({ tight, among }: Limit, held: readonly string[]): boolean {
  const holding = among.system.conditions.filter((condition) => held.includes(idOf(condition)));
  return tight.some((opening) => holding.some((condition) => releases(opening, condition)));
}

/** With no friction at all, a surface is about to slip both ways at once, which is no case to weigh. */
function slipsBothWays(limit: Limit): boolean {
  const places = eventsAt(limit).flatMap(({ mode, place }) => (mode === 'slip' ? [place] : []));
  return new Set(places).size < places.length;
}

/**
 * The limit, and the other ways to slip or tip that a student must weigh against it: those that would come next if
 * something that moves at an earlier one were held. They are in the order of the contacts, not of their values.
 */
export function casesOf(solution: StructureSolution, limit: Limit): Limit[] {
  const cases = new Map([[motionsAt(limit).join(), limit]]);
  const tries = motionsAt(limit).map((id) => [id]);
  for (const [index, held] of tries.entries()) {
    if (index === MOST_TRIES || cases.size === MOST_CASES) break;
    const altered = solution.altered({
      conditions: ({ conditions }) => conditions.filter((each) => !held.includes(idOf(each))),
    });
    const next = attempt(() => altered.limit(limit.name, limit.end));
    const motions = next instanceof Refusal ? [] : motionsAt(next);
    if (next instanceof Refusal || motions.length === 0 || cases.has(motions.join())) continue;
    if (gripsOnNothing(next, held) || slipsBothWays(next)) continue;
    cases.set(motions.join(), next);
    tries.push(...motions.map((id) => [...held, id]));
  }
  const order = limit.among.conditions.map(idOf);
  const placeOf = (each: Limit): number => order.indexOf(motionsAt(each)[0] ?? '');
  return [...cases.values()].sort((a, b) => placeOf(a) - placeOf(b));
}
