import { collisionsIn, drawingAt, figureAt, loadShape, shapeNames, textsIn } from '../../../test/support/figures.js';
import { caseNames, instanceAt, loadCase, problemWith, variantAt } from '../../../test/support/problems.js';
import { segmentsOf } from './page/marks.js';

const LANGUAGES = ['en', 'es', 'fa'];
const problems = [
  ...caseNames.filter((name) => /^(area|line|solid)-/.test(name)).map((name) => [name, () => loadCase(name)]),
  ...shapeNames.map((name) => [name, () => loadShape(name)]),
];

describe.each(problems)('the figure of %s', (_, load) => {
  it('has no label that collides, is clipped or is unfinished, in any language', () => {
    const problem = load();
    const locales = problem.parameters.size > 0 ? LANGUAGES : ['es'];
    // Solids take ten times as long to draw.
    (instanceAt(problem).solution?.type === 'solid' ? locales.slice(-1) : locales).forEach((locale, seed) => {
      const drawing = drawingAt(problem, {}, String(seed), locale);
      expect(collisionsIn(drawing)).toEqual([]);
      expect(drawing.svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(drawing.texts.join() + drawing.description).not.toMatch(/[?{}\\$]|figure\./);

      const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(drawing.svg).slice(1).map(Number);
      const corners = drawing.labels.flatMap(segmentsOf).flat();
      const span = (axis) => Math.max(...corners.map((at) => at[axis])) - Math.min(...corners.map((at) => at[axis]));
      expect(span('x')).toBeLessThan(width);
      expect(span('y')).toBeLessThan(height);
      expect(Math.max(width, height)).toBeLessThan(1100);
    });
  });
});

describe('a figure with no statement', () => {
  /** Each drawn parameter that changes an answer, with the variants before and after. */
  function* changes(problem) {
    const { parameters, references } = variantAt(problem);
    const drawn = [...problem.parameters.values()].filter(({ kind }) => kind === 'drawn');
    const set = Object.fromEntries(drawn.map(({ name }) => [name, parameters[name]]));
    for (const { name } of drawn) {
      const changed = { ...set, [name]: set[name] * 1.03125 };
      if (JSON.stringify(variantAt(problem, changed).references) !== JSON.stringify(references)) yield [set, changed];
    }
  }

  const numerical = `thin-i-beam turned-rectangle bolted-flange ring-sector sliver sine ellipses named-axes fillet
    box-section segment tube chevron frame space-wire bracket heavy-rod frustum`;

  it.each(numerical.split(/\s+/))('shows and describes every parameter that matters to %s', (name) => {
    const problem = loadShape(name);
    const pairs = [...changes(problem)];
    const before = drawingAt(problem, pairs[0][0]);
    for (const [, changed] of pairs) {
      const after = drawingAt(problem, changed);
      expect(after.texts).not.toEqual(before.texts);
      expect(after.description).not.toEqual(before.description);
    }
  });
});

describe('renderFigure', () => {
  it('gives the same SVG every time, with nothing in it that could clash with another on a page', () => {
    const { svg } = figureAt(loadCase('area-gusset'));
    expect(figureAt(loadCase('area-gusset')).svg).toBe(svg);
    expect(svg).not.toMatch(/ (id|class|style|href)=|<(style|script|defs)/);
  });

  it('describes the parts in words, and carries the description in the SVG', () => {
    const { svg, description } = figureAt(loadCase('area-notched-plate'), { b: 200, h: 280, r: 100 });
    expect(description.replace(/\s/g, ' ')).toBe(
      'A shaded area in 2 parts, with x to the right and y upward. Part 1 is a rectangle 200 mm wide and 280 mm tall, ' +
        'with its lower left corner at (0, 0). Part 2, which is cut out, is a sector of radius 100 mm, centred at ' +
        '(0, 140 mm), from −90° to 90°, measured from +x towards +y.',
    );
    expect(svg).toContain(`<desc>${description}</desc>`);
  });

  it('writes numbers as the language does', () => {
    const problem = loadCase('line-pappus');
    expect(textsIn(figureAt(problem, { R: 2.5, h: 5 }, 'es').svg)).toContain('2,5 m');
    expect(figureAt(problem, { R: 2.5, h: 5 }, 'es').description).toMatch(/\(5\sm; 2,5\sm\)/);
    expect(figureAt(problem, { R: 2.5, h: 5 }, 'fa').description).toMatch(/\u2066\(5\sm, 2.5\sm\)\u2069/);
  });

  it('draws nothing for plain formulas, or when asked not to', () => {
    expect(figureAt(loadCase('formula-parallel-axis'))).toBeNull();
    expect(figureAt(loadShape('tube', 'figure: none'))).toBeNull();
    expect(figureAt(problemWith({ answers: { a: { value: 1 } }, figure: {} }))).toBeNull();
  });
});
