import { minus, norm, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Located } from '../../../mechanics/structure/results/locate.js';
import { tensionsAdded } from './strands.js';
import { misreading, type StructureMistake } from './ways.js';

/** The sizes of the direction cosines of a force that is neither level nor upright. */
function slopeOf(value: number, located: Located): Vector | undefined {
  const line = lineOf(located);
  if (!line || value === 0) return undefined;
  const { x, y } = times(line, 1 / norm(line));
  return Math.abs(x * y) > NEGLIGIBLE ? { x: Math.abs(x), y: Math.abs(y) } : undefined;
}

function lineOf({ result: { group, owner, facet }, forms, state }: Located): Vector | undefined {
  const { members, cables, loads } = state.system.layout;
  if (facet === 'magnitude') {
    const [x = 0, y = 0] = forms.map((form) => state.states.valueOf(form));
    return { x, y };
  }
  if (group === 'cables') {
    const run = facet === 'tension' ? 0 : Number(facet.slice(1)) - 1;
    return cables.find(({ name }) => name === owner)?.runs[run]?.direction;
  }
  if (group === 'unknowns') {
    const [load, ...others] = loads.filter(({ size }) => size.perUnknown.has(owner));
    return load?.kind === 'force' && others.length === 0 ? load.direction : undefined;
  }
  const member = group === 'members' ? members.find(({ name }) => name === owner) : undefined;
  return member && minus(member.to, member.from);
}

export const componentForForce: StructureMistake = {
  id: 'component-for-force',
  likelihood: 'occasional',
  ways: (solution) =>
    (['x', 'y'] as const).map((axis) =>
      misreading(solution, 'mistake.componentForForce', (value, located) => {
        const slope = slopeOf(value, located);
        return slope && value * slope[axis];
      }),
    ),
};

/** For a slope that comes from coordinates: the right component, divided by the wrong side of the triangle. */
export const slopeSidesSwapped: StructureMistake = {
  id: 'sine-cosine-swapped',
  likelihood: 'occasional',
  ways: (solution) =>
    [1, -1].map((power) =>
      misreading(solution, 'mistake.slopeSidesSwapped', (value, located) => {
        const slope = ['members', 'cables'].includes(located.result.group) ? slopeOf(value, located) : undefined;
        return slope && value * (slope.x / slope.y) ** power;
      }),
    ),
};

export const componentsAdded: StructureMistake = {
  id: 'components-added',
  likelihood: 'rare',
  ways: (solution) => [
    misreading(solution, 'mistake.componentsAdded', (value, located) => {
      const slope = located.result.facet === 'magnitude' ? slopeOf(value, located) : undefined;
      return slope && value * (slope.x + slope.y);
    }),
    tensionsAdded(solution, 'mistake.tensionsAdded'),
  ],
};
