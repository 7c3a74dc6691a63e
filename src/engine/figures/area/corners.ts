import { FULL_TURN, heading } from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { step } from '../page/geometry.js';
import type { Surface } from './surface.js';

const PROBES = 24;
const AROUND = steps(0.05, FULL_TURN + 0.05, PROBES)
  .slice(1)
  .map(heading);

/** Finds the parts' corners that are no corner of the area: those buried in it, cut away, or along a straight edge. */
export function findUnseenCorners({ drawing: { sheet, view }, survey }: Surface): void {
  for (const site of new Set(survey.lines.flat())) {
    if (site.radius !== undefined || site.isMinor) continue;
    const at = view.at(site.at.actual);
    const filled = AROUND.filter((way) => sheet.clutter.fillsAt(step(at, way, 0.8)).length > 0).length;
    if (filled % (PROBES / 2) === 0) survey.unseen.add(site);
  }
}
