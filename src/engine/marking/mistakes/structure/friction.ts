import { dot } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import { idOf } from '../../../mechanics/structure/equilibrium/conditions.js';
import { constant, difference } from '../../../mechanics/structure/equilibrium/linear.js';
import { UP } from '../../../mechanics/structure/layout/measures.js';
import type { Contact, Layout } from '../../../mechanics/structure/layout/types.js';
import { readLimitName, writeLimitName } from '../../../mechanics/structure/results/catalogue.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import type { Way } from '../mistake.js';
import { misreadingLimit, sineForTangent } from './limits.js';
import { misreading, misstating, overlooking, way, withLayout, type StructureMistake } from './ways.js';

const coefficientOf = ({ friction }: Contact): number => (typeof friction === 'number' ? friction : 0);
const slipperyContacts = ({ layout }: StructureSolution): Contact[] => layout.contacts.filter(coefficientOf);

function canHappen({ equilibrium }: StructureSolution, ...modes: string[]): boolean {
  return modes.every((mode) => equilibrium.conditions.some((condition) => condition.mode === mode));
}

export const frictionDirection: StructureMistake = {
  id: 'friction-direction',
  likelihood: 'occasional',
  *ways(solution) {
    if (!canHappen(solution, 'slip')) return;
    const reversed = misstating(solution, 'mistake.frictionDirection', (condition, { among }) => {
      const isOpposite = ({ mode, place }: typeof condition): boolean => mode === 'slip' && place === condition.place;
      return condition.mode === 'slip'
        ? among.conditions.find((other) => other !== condition && isOpposite(other))?.room
        : undefined;
    });
    yield reversed;
    // A load that then comes out pointing the other way is given by its size.
    yield way('mistake.frictionDirection', (name) => {
      const value = reversed.results.get(name);
      return typeof value === 'number' && value * Number(solution.get(name)) < 0 ? -value : undefined;
    });
    yield way('mistake.frictionDirection', (name) => {
      const limit = readLimitName(name);
      if (!limit || limit.name !== solution.search?.name || limit.inner === 'mode') return undefined;
      return solution.get(writeLimitName({ ...limit, end: limit.end === 'min' ? 'max' : 'min' }));
    });
  },
};

export const frictionAtLimit: StructureMistake = {
  id: 'friction-at-limit',
  likelihood: 'common',
  *ways(solution) {
    if (slipperyContacts(solution).length === 0) return;
    yield misreading(solution, 'mistake.frictionAtLimit', (value, { result, state: { system, states } }) => {
      if (result.group !== 'contacts' || result.facet === 'normal' || result.facet === 'limit') return undefined;
      const { contact, normal, friction } = lookUp(system.contacts, result.owner);
      const most = coefficientOf(contact) * (states.valueOf(normal) ?? NaN);
      return result.facet === 'friction'
        ? most || undefined
        : (value * most) / Math.abs(states.valueOf(friction) ?? NaN);
    });
  },
};

/** The weight of the block that a contact carries, without whatever rests on it. */
function ownWeight({ on }: Contact, { loads, bodies }: Layout): number {
  const points = on.kind === 'body' ? bodies.find(({ name }) => name === on.name)?.points : [on];
  const weights = loads.filter(
    (load) => load.kind === 'force' && load.written === 'weight' && points?.some(({ name }) => name === load.at.name),
  );
  return sum(weights, ({ size }) => size.known);
}

/** With the weights of the blocks that rest on it too. */
function stackedWeight(contact: Contact, layout: Layout): number {
  const stack = new Map([[contact.on.name, contact]]);
  for (const below of stack.keys()) {
    for (const above of layout.contacts) {
      if (above.against?.name === below && above.normal.y > 0) stack.set(above.on.name, above);
    }
  }
  return sum([...stack.values()], (each) => ownWeight(each, layout));
}

function withNormal(solution: StructureSolution, normalOf: (contact: Contact, layout: Layout) => number): Way[] {
  const assumed = (contact: Contact, layout: Layout): number | undefined =>
    (contact.normal.y > 0 && normalOf(contact, layout)) || undefined;
  return [
    misreading(
      solution,
      'mistake.normalAsWeight',
      (_, { result: { group, owner, facet }, state: { system }, limit }) => {
        const isMost = facet === 'limit' || (facet === 'friction' && limit !== undefined);
        if (group !== 'contacts' || (facet !== 'normal' && !isMost)) return undefined;
        const { contact } = lookUp(system.contacts, owner);
        const normal = assumed(contact, system.layout);
        return normal && (isMost ? coefficientOf(contact) * normal : normal);
      },
    ),
    misstating(solution, 'mistake.normalAsWeight', (condition, { among: { system } }) => {
      if (!('sense' in condition)) return undefined;
      const { contact, friction } = lookUp(system.contacts, condition.contact.name);
      const normal = assumed(contact, system.layout);
      return normal === undefined
        ? undefined
        : difference(friction, constant(condition.sense * coefficientOf(contact) * normal));
    }),
  ];
}

/** P = μW for a block on a level floor, whichever way P pulls. */
function frictionAlone(solution: StructureSolution): Way {
  const { contacts, unknowns } = solution.layout;
  const [floor] = contacts;
  return misreadingLimit(solution, 'mistake.normalAsWeight', ({ name, value }) =>
    floor?.normal.y === 1 && contacts.length === 1 && unknowns.includes(name)
      ? Math.sign(value) * coefficientOf(floor) * ownWeight(floor, solution.layout) || undefined
      : undefined,
  );
}

/** N = W, or N = W cos θ although other forces press on the surface too. */
export const normalAsWeight: StructureMistake = {
  id: 'normal-as-weight',
  likelihood: 'occasional',
  ways: (solution) =>
    solution.layout.contacts.length === 0
      ? []
      : [
          ...withNormal(solution, ownWeight),
          ...withNormal(solution, (contact, layout) => ownWeight(contact, layout) * dot(contact.normal, UP)),
          ...(solution.layout.contacts.some(({ against }) => against) ? withNormal(solution, stackedWeight) : []),
          sineForTangent(solution, 'mistake.normalAsWeight'),
          frictionAlone(solution),
        ],
};

function modeIgnored(id: string, mode: 'slip' | 'tip'): StructureMistake {
  const feedback = mode === 'tip' ? 'mistake.tippingIgnored' : 'mistake.slippingIgnored';
  return {
    id,
    likelihood: 'occasional',
    ways: (solution) =>
      canHappen(solution, 'tip', ...(mode === 'slip' ? [mode] : []))
        ? [overlooking(solution, feedback, (condition) => condition.mode === mode)]
        : [],
  };
}

export const tippingIgnored = modeIgnored('tipping-ignored', 'tip');
export const slippingIgnored = modeIgnored('slipping-ignored', 'slip');

/** The limit at which some other surface would slip, if the first did not. */
export const wrongSurface: StructureMistake = {
  id: 'wrong-surface',
  likelihood: 'occasional',
  *ways(solution) {
    if (slipperyContacts(solution).length < 2) return;
    yield way('mistake.wrongSurface', (name) => {
      const limit = readLimitName(name);
      if (!limit || limit.inner === 'mode') return undefined;
      const first = new Set(
        solution
          .limit(limit.name, limit.end)
          .tight.filter(({ mode }) => mode === 'slip')
          .map(idOf),
      );
      const { results } = overlooking(
        solution,
        'mistake.wrongSurface',
        (each) => each.mode === 'tip' || first.has(idOf(each)),
      );
      return first.size > 0 ? results.get(name) : undefined;
    });
  },
};

const MOST_SURFACES = 3;

/** Friction left off one surface, or off them all. */
export const frictionOmitted: StructureMistake = {
  id: 'friction-omitted',
  likelihood: 'rare',
  ways(solution) {
    const surfaces = slipperyContacts(solution);
    const singly = surfaces.map((surface) => [surface]);
    if (surfaces.length > MOST_SURFACES || (solution.search && surfaces.length !== 2)) return [];
    // A search solves the structure dozens of times, so it is repeated only for a smooth wall beside a rough floor.
    const omissions = solution.search
      ? singly.filter(([surface]) => surface?.normal.y === 0)
      : [...singly, ...(surfaces.length > 1 ? [surfaces] : [])];
    return omissions.map((omitted) =>
      withLayout(solution, 'mistake.frictionOmitted', ({ contacts }) => ({
        contacts: contacts.map((contact) =>
          omitted.some(({ name }) => name === contact.name) ? { ...contact, friction: undefined } : contact,
        ),
      })),
    );
  },
};
