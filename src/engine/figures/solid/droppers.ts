import type { Vector } from '../../mechanics/numerics/plane.js';
import { ACROSS, ORIGIN3, type Axis3 } from '../../mechanics/numerics/space.js';
import type { Survey } from '../dimensions/survey.js';
import type { Drawing } from '../drawing.js';
import { GUIDE, HIDDEN } from '../page/inks.js';
import { lines } from '../page/marks.js';

/**
 * Dashed lines from points in the air down to the floor, and across it to the axes, to show where they are.
 * It returns their points on the page, which the axes must reach.
 */
export function drawDroppers({ sheet, view }: Drawing, { sites, lines: rods }: Survey, up: Axis3): Vector[] {
  const joined = new Set(rods.flat());
  const isOff = (distance: number): boolean => Math.abs(distance) * view.scale > 1;
  const [u, v] = ACROSS[up];
  const paths = sites.flatMap((site) => {
    const point = site.at.actual;
    // What lies on the floor is placed by the rods and arcs that lead to it.
    if (!isOff(point[up]) && (joined.has(site) || site.isMinor || site.radius)) return [];
    const foot = { ...point, [up]: 0 };
    const across = isOff(point[u]) && isOff(point[v]) ? [[{ ...foot, [u]: 0 }, foot, { ...foot, [v]: 0 }]] : [];
    return isOff(point[up]) ? [[point, foot], ...across] : across;
  });
  const distinct = new Map(paths.map((path) => [JSON.stringify(path), path.map(view.at)]));
  // An axis is drawn only forward from the origin, so it is carried back to meet the lines that end behind it.
  const behind = [u, v].flatMap((axis) => {
    const reach = Math.min(0, ...paths.flat().map((point) => point[axis]));
    return isOff(reach) ? [[ORIGIN3, { ...ORIGIN3, [axis]: reach - 12 / view.scale }].map(view.at)] : [];
  });
  sheet.draw(lines([...distinct.values()], { ...HIDDEN, layer: 'mount' }), lines(behind, { ...GUIDE, layer: 'mount' }));
  return [...distinct.values()].flat();
}
