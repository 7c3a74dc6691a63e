import { minus, type Vector } from '../../mechanics/numerics/plane.js';
import { hides } from '../drawing.js';
import type { Varied } from '../givens/varied.js';
import { centerOf, isOblique, sidesOf, towards } from '../page/geometry.js';
import { DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import type { Surface } from './surface.js';

/** Distinct coordinates: past the first, an irregular outline is lost among its dimensions, and past the second, any is. */
const [MOST_IF_IRREGULAR, MOST_STATIONS] = [12, 40];
/** With more corners than this, their coordinates go in a list under the figure. */
const MOST_LABELLED = 16;

/** Whether a polygon is better given by the coordinates of its corners, as a surveyor gives a plot of land. */
export function isPlotted(corners: readonly Vector[]): boolean {
  const { x, y } = centerOf(corners);
  const size = Math.max(...corners.map((corner) => Math.hypot(corner.x - x, corner.y - y)));
  // Places that mirror one another need only one dimension.
  const count = (offsets: number[]): number =>
    new Set(offsets.map((offset) => Math.round((1e6 * Math.abs(offset)) / size))).size;
  const stations = count(corners.map((corner) => corner.x - x)) + count(corners.map((corner) => corner.y - y)) + 2;
  const slanted = sidesOf(corners, true).filter(([from, to]) => isOblique(minus(to, from)));
  return stations > (2 * slanted.length > corners.length ? MOST_IF_IRREGULAR : MOST_STATIONS);
}

export function plotCorners(surface: Surface, corners: readonly Varied<Vector>[]): void {
  const { drawing, survey, later, onPage } = surface;
  const { sheet } = drawing;
  survey.hasEquations = true;
  if (hides(drawing, 'dimensions')) return;
  const middle = centerOf(corners.map(({ actual }) => onPage(actual)));
  const isListed = corners.length > MOST_LABELLED;
  const every = Math.ceil(corners.length / MOST_LABELLED);
  corners.forEach((corner, index) => {
    if (index % every !== 0) return;
    const [at, text] = [onPage(corner.actual), isListed ? String(index + 1) : surface.coordinates(corner)];
    sheet.draw(circle(at, 2, DOT));
    later.push(() => sheet.label(lettering(text), at, { toward: towards(middle, at) }));
  });
  if (isListed) sheet.note(corners.map((corner, index) => `${index + 1}: ${surface.coordinates(corner)}`).join('; '));
}
