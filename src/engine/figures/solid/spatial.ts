import type { Vector } from '../../mechanics/numerics/plane.js';
import { AXES, ORIGIN3, type Vector3 } from '../../mechanics/numerics/space.js';
import { drawAxes, drawCompass, reserveAxes } from '../annotations/origin.js';
import type { Surface } from '../area/surface.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { drawMeasures } from '../dimensions/draw.js';
import type { Site } from '../dimensions/survey.js';
import { constant } from '../givens/varied.js';
import { labelPosition, locateAdrift } from './adrift.js';

export interface Setting {
  /** Points on the page that the axes must reach past. */
  readonly outline: readonly Vector[];
  /** Whether the origin is on the page. */
  readonly isNear: boolean;
  readonly isHidden?: (point: Vector3) => boolean;
  /** Words to go before the coordinates of sites. */
  readonly captions?: ReadonlyMap<Site, string>;
}

/** Dimensions a figure in space and adds its axes. It returns what writes the coordinates of points, which go last. */
export function finishInSpace(floor: Surface, { outline, isNear, isHidden, captions }: Setting): (() => void)[] {
  const { drawing, survey } = floor;
  const [first] = survey.sites;
  if (isNear) survey.origin = survey.site(constant(ORIGIN3));
  const positions = locateAdrift(floor, captions);
  if (isNear) reserveAxes(drawing, AXES);
  drawMeasures(drawing, survey, chooseMeasures(drawing, survey).drawn);
  if (isNear) {
    drawAxes(drawing, AXES, outline, isHidden);
    return positions;
  }
  const anchor = survey.sites.find((site) => !survey.labelled.has(site) && !isHidden?.(site.at.actual)) ?? first;
  if (anchor && !survey.labelled.has(anchor)) labelPosition(drawing, anchor);
  drawCompass(drawing, AXES);
  return positions;
}
