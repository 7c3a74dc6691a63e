import { SolidBody } from '../../../mechanics/solid/body.js';
import type { SolidSolution } from '../../../mechanics/solid/model.js';
import { solidPart, type SolidPart } from '../../../mechanics/solid/parts.js';
import type { Rebuilder } from '../geometry/ways.js';

export const signedMass = ({ sign, mass }: SolidPart): number => sign * mass;

export function resized(
  { spec }: SolidPart,
  factor: number,
  _: unknown,
  { setting }: SolidSolution,
): SolidPart | undefined {
  if (!('radius' in spec) || spec.shape === 'revolution') return undefined;
  return solidPart({ ...spec, radius: factor * spec.radius }, setting);
}

export const SOLIDS: Rebuilder<SolidSolution, SolidPart> = {
  partsOf: ({ parts }) => parts,
  rebuild: (solution, parts) => solution.resultsFor(new SolidBody(parts, solution.body.lines)),
};
