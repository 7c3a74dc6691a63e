import { boundsOf, type Vector } from '../../mechanics/numerics/plane.js';
import { ORIGIN3, type Axis3 } from '../../mechanics/numerics/space.js';
import { grown, type Segment } from '../page/geometry.js';
import type { Surface } from './surface.js';

const OVERRUN = 14;

/**
 * Lines of symmetry that are no axis, which save dimensioning both sides. There is none along a coordinate of the
 * centroid that is asked for, since it would be the answer.
 */
export function ownCenterLines({ drawing, survey, letters }: Surface, body: readonly Vector[]): Segment[] {
  const { min, max } = grown(boundsOf(body), OVERRUN);
  return (['x', 'y'] as const).flatMap((axis, index): Segment[] => {
    const stations = new Set(survey.sites.map(({ at }) => Math.round(drawing.view.at(at.actual)[axis])));
    const isAsked = drawing.givens.instance.form.asked.has(`centroid.${letters[index] as Axis3}`);
    if (isAsked || stations.size < 3 || survey.hasEquations || survey.isMirrored(axis)) return [];
    const middle = survey.mirrorAlong(axis);
    if (middle === undefined) return [];
    survey.centered.add(axis);
    const place = drawing.view.at({ ...ORIGIN3, [axis]: middle })[axis];
    return [
      [
        { ...min, [axis]: place },
        { ...max, [axis]: place },
      ],
    ];
  });
}
