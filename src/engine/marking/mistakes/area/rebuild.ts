import { AxesView } from '../../../mechanics/area/axes.js';
import { AreaBody } from '../../../mechanics/area/body.js';
import type { AreaSolution } from '../../../mechanics/area/model.js';
import { mohrCircle, type SecondMoments } from '../../../mechanics/area/moments.js';
import { areaPart, type AreaPart } from '../../../mechanics/area/parts.js';
import { FROM_MOMENTS } from '../../../mechanics/area/results.js';
import { Section } from '../../../mechanics/area/section.js';
import { splitResult } from '../../../mechanics/geometry/results.js';
import { FULL_TURN } from '../../../mechanics/numerics/plane.js';
import type { Instance } from '../../../problems/variants/instance.js';
import type { Rebuilder } from '../geometry/ways.js';

/** What a result would be if the second moments about these axes were other than they are. */
export function fromMoments(
  quantity: string,
  view: AxesView,
  moments: SecondMoments,
  area = view.area,
): number | undefined {
  const inertia = { area, moments, mohr: mohrCircle(moments), farthestFibre: view.farthestFibre.bind(view) };
  return FROM_MOMENTS[quantity]?.of(inertia);
}

export const signedArea = ({ sign, area }: AreaPart): number => sign * area;

export function resized({ spec }: AreaPart, factor: number, { problem }: Instance): AreaPart | undefined {
  return 'radius' in spec ? areaPart({ ...spec, radius: factor * spec.radius }, problem.units) : undefined;
}

export const AREAS: Rebuilder<AreaSolution, AreaPart> = {
  partsOf: ({ parts }) => parts,
  rebuild(solution, parts) {
    const body = new AreaBody(new Section(parts), solution.spec.axes);
    const results = solution.resultsFor(body);
    // A student whose table is wrong still reads the outline from the true figure.
    const get = (name: string): ReturnType<typeof results.get> => {
      const { prefix, quantity } = splitResult(name);
      const axis = quantity.endsWith('x') ? 'x' : 'y';
      if (quantity.startsWith('revolved')) return FULL_TURN * Math.abs(body.axes(prefix).firstMoment(axis));
      if (!quantity.startsWith('S')) return results.get(name);
      const { moments, origin, angle } = body.axes(prefix);
      return moments[`I${axis}`] / new AxesView(solution.body.section, origin, angle).farthestFibre(axis);
    };
    return { get };
  },
};
