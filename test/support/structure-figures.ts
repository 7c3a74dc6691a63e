import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COLOURS } from '../../src/engine/figures/page/inks.js';
import { loadProblem } from '../../src/engine/problems/load.js';
import { drawingAt } from './figures.js';
import { caseNames, FIXTURES, loadCase } from './problems.js';

const FOLDER = join(FIXTURES, 'structure-figures');

/** Structures that are awkward to draw, by title. Their statements give no values, so the figure must give them all. */
const SOURCES = new Map(
  readdirSync(FOLDER)
    .flatMap((file) => readFileSync(join(FOLDER, file), 'utf8').split('---\n'))
    .map((source) => [/^title: (.*)/m.exec(source)[1], source]),
);

export const structureNames = [...SOURCES.keys()];
export const structureCases = caseNames.filter((name) => /^(truss|pulley|friction)-/.test(name));

/** One of those, with `more` keys; or a case. */
export const loadStructure = (name, more = '') =>
  SOURCES.has(name) ? loadProblem(`format: 1\n${SOURCES.get(name)}${more}`) : loadCase(name);

export const drawingOf = (name, set = {}, more = '') => drawingAt(loadStructure(name, more), set);

/** The things on a drawing, told apart by their inks. */
export function partsIn({ paths }) {
  const linesOf = (test) => paths.filter(test).flatMap(({ lines }) => lines);
  const ropes = linesOf(({ ink }) => ink.stroke === COLOURS.rope);
  return {
    pins: paths
      .filter(({ circle, ink }) => circle && ink.layer === 'pin' && ink.stroke)
      .map(({ circle }) => circle.center),
    wheels: paths.filter(({ circle, ink }) => circle && ink.fill && ink.layer === 'wheel').map(({ circle }) => circle),
    strands: ropes.filter((points) => points.length === 2),
    wraps: ropes.filter((points) => points.length > 2),
    solids: linesOf(({ circle, ink }) => !circle && ink.fill && ink.layer === 'body'),
    surfaces: linesOf(({ ink, closed }) => !closed && ink.layer === 'mount' && ink.stroke === COLOURS.line),
    /** The shafts of straight arrows, from tail to head. */
    arrows: linesOf(({ ink, lines }) => ink.layer === 'load' && ink.width > 2 && lines[0].length === 2),
  };
}
