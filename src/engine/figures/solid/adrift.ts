import { AXES, distance3, ORIGIN3 } from '../../mechanics/numerics/space.js';
import type { Surface } from '../area/surface.js';
import { runOf, type Site } from '../dimensions/survey.js';
import { hides, type Drawing } from '../drawing.js';
import { constant } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';

export function labelPosition({ sheet, view, givens }: Drawing, { at }: Site, caption = ''): void {
  const point = view.at(at.actual);
  const isCovered = sheet.clutter.isTaken(point);
  if (!isCovered && !caption) sheet.draw(circle(point, 2.2, DOT));
  sheet.label(lettering(`${caption} ${coordinates(givens, at, AXES)}`.trim()), point, {
    gap: isCovered || caption ? 10 : 6,
  });
}

/**
 * Returns what labels with their coordinates the points in space that are off the axes and that no edge or level rod leads to.
 * Dimension lines to such points make a tangle.
 */
export function locateAdrift({ drawing, survey }: Surface, captions?: ReadonlyMap<Site, string>): (() => void)[] {
  const labels: (() => void)[] = [];
  if (hides(drawing, 'dimensions')) return labels;
  const noise = 1e-7 * survey.extent;
  const origin = { at: constant(ORIGIN3) };
  const slants = (from: Site, to: Site): number =>
    AXES.filter((axis) => Math.abs(runOf([from, to]).actual[axis]) > noise).length;
  const onLines = new Set(survey.lines.filter((line) => slants(...line) < 3).flat());
  const isAnchored = (site: Site): boolean =>
    onLines.has(site) || site.radius !== undefined || site.isMinor === true || Boolean(site.skips?.length);
  for (const site of survey.sites) {
    if (survey.labelled.has(site) || isAnchored(site) || slants(origin, site) < 2) continue;
    const here = survey.sites.filter(({ at }) => distance3(at.actual, site.at.actual) <= noise);
    if (here.some(isAnchored)) continue;
    for (const other of here) survey.labelled.add(other);
    labels.push(() => labelPosition(drawing, site, here.map((other) => captions?.get(other)).find(Boolean)));
  }
  return labels;
}
