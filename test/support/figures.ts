import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grown, spanInside } from '../../src/engine/figures/page/geometry.js';
import { segmentsOf } from '../../src/engine/figures/page/marks.js';
import { renderFigure, sheetOf } from '../../src/engine/figures/render.js';
import { penetration } from '../../src/engine/mechanics/numerics/plane.js';
import { loadProblem } from '../../src/engine/problems/load.js';
import { FIXTURES, instanceAt, variantAt } from './problems.js';

const FOLDER = join(FIXTURES, 'figures');

/** Problems that are awkward to draw, by title. Each file holds several, without their `format` or a plain statement. */
const SHAPES = new Map(
  readdirSync(FOLDER)
    .flatMap((file) => readFileSync(join(FOLDER, file), 'utf8').split('---\n'))
    .map((source) => [/^title: (.*)/.exec(source)[1], source]),
);

export const shapeNames = [...SHAPES.keys()];

export function loadShape(name, more = '') {
  const source = SHAPES.get(name);
  return loadProblem(`format: 1\n${/^statement:/m.test(source) ? '' : 'statement: Find it.\n'}${source}${more}`);
}

export const figureAt = (problem, set = {}, locale = 'en') => renderFigure(problem, variantAt(problem, set), locale);

const plain = (text) => text.replace(/\s+/g, ' ').trim();
const textOf = ({ runs }) => plain(runs.map(({ text }) => text).join(''));

/** Everything that is drawn of a variant, where it is on the page. */
export function drawingAt(problem, set = {}, seed = '1', locale = 'en') {
  const sheet = sheetOf(instanceAt(problem, set, seed), locale);
  const { svg, description } = sheet.finish('');
  const labels = sheet.marks.filter(({ kind }) => kind === 'label').map((label) => ({ ...label, text: textOf(label) }));
  const paths = sheet.marks.filter(({ kind }) => kind === 'path');
  return { svg, description: plain(description), labels, paths, texts: labels.map(({ text }) => text).sort() };
}

/** Labels that overlap, and labels that a line runs through. */
export function collisionsIn({ labels, paths }) {
  const strokes = paths.filter(({ ink }) => ink.stroke && ink.weight !== 0).flatMap(segmentsOf);
  return labels.flatMap(({ text, box }, index) => [
    ...labels
      .slice(0, index)
      .filter((other) => penetration(other.box, box) > 0)
      .map((other) => `"${text}" overlaps "${other.text}"`),
    // A label's box is a little larger than its letters.
    ...(strokes.some((stroke) => spanInside(stroke, grown(box, -1))) ? [`a line crosses "${text}"`] : []),
  ]);
}

/** The words of an SVG, a string for each label. */
export function textsIn(svg) {
  return Array.from(svg.matchAll(/<text[^>]*>(.*?)<\/text>/g), ([, inside]) => plain(inside.replace(/<[^>]*>/g, '')));
}
