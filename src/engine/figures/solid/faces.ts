import { ACROSS, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import { steps } from '../../mechanics/numerics/sums.js';
import type { Pair, Site, Survey } from '../dimensions/survey.js';
import { varied } from '../givens/varied.js';
import { least } from '../page/geometry.js';
import type { Scene } from './scene.js';

/** Where a hole opens in a face that is square to an axis. */
export interface Mouth {
  readonly center: Site;
  readonly normal: Axis3;
  readonly radius: number;
}

/** In pixels. A longer dimension is better off the body. */
const [NEAR, FARTHEST] = [3, 120];

/**
 * Ties a hole to the nearest edges of the face that it opens in, so that it can be dimensioned on that face.
 * `particles` mark no edge, even where they are level with one.
 */
export function surveyMouth(
  survey: Survey,
  scene: Scene,
  { center, normal, radius }: Mouth,
  particles: readonly Site[],
): void {
  const pixel = 1 / scene.view.scale;
  const isOnFace = (point: Vector3): boolean => {
    const onPage = scene.view.at(point);
    return Math.abs((scene.seenAt(onPage)?.depthAt(onPage) ?? Infinity) - scene.depthOf(point)) < 0.5;
  };
  for (const axis of ACROSS[normal]) {
    const reachOf = (site: Site): number => site.at.actual[axis] - center.at.actual[axis];
    const at = (reach: number): Vector3 => ({ ...center.at.actual, [axis]: center.at.actual[axis] + reach });
    const isEdge = (site: Site): boolean => {
      const [reach, sense] = [reachOf(site), Math.sign(reachOf(site))];
      if (site.skips?.includes(axis) || Math.abs(reach) < radius + 2 * NEAR * pixel) return false;
      if (Math.abs(reach) > FARTHEST * pixel) return false;
      const across = steps(sense * (radius + NEAR * pixel), reach - sense * NEAR * pixel, 6);
      return !isOnFace(at(reach + sense * NEAR * pixel)) && across.every((own) => isOnFace(at(own)));
    };
    const edge = least(
      survey.sites.filter((site) => site.clearance === undefined && !particles.includes(site) && isEdge(site)),
      (site) => Math.abs(reachOf(site)),
    );
    if (!edge) continue;
    const foot = survey.site(varied((reading) => ({ ...center.at[reading], [axis]: edge.at[reading][axis] })));
    const line: Pair = [center, foot];
    survey.lines.push(line);
    survey.onFaces.push(line);
  }
}
