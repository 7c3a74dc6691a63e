import { answersAt, loadCase, problemWith, refusalOf, variantAt } from '../../../../test/support/problems.js';
import { fillText, visibleParameters } from '../texts.js';
import { draw, redrawVariant } from './draw.js';

const seeds = (count) => Array.from({ length: count }, (_, seed) => String(seed));
const grid = { from: 1, to: 5, step: 1 };
const drawAll = (problem, count) => seeds(count).map((seed) => draw(problem, { seed }));

test('a seed always gives the same variant, and it survives JSON', () => {
  const variant = draw(loadCase('area-right-triangle'), { seed: 'Zoë' });
  expect(JSON.parse(JSON.stringify(draw(loadCase('area-right-triangle'), { seed: 'Zoë' })))).toEqual(variant);
});

test('the order in which parameters are written does not change a variant', () => {
  const drawn = (parameters) => drawAll(problemWith({ parameters, answers: { y: { value: 'a + 10 * b' } } }), 10);
  const values = (variants) => variants.map(({ references }) => references.y.value);
  expect(values(drawn({ b: grid, a: grid }))).toEqual(values(drawn({ a: grid, b: grid })));
});

test('grids include both ends, evenly and free of binary noise', () => {
  const problem = problemWith({
    parameters: { a: { from: -0.1, to: 0.3, step: 0.1 } },
    answers: { y: { value: 'a' } },
  });
  const drawn = drawAll(problem, 1000).map(({ parameters }) => parameters.a);
  expect(new Set(drawn)).toEqual(new Set([-0.1, 0, 0.1, 0.2, 0.3]));
  // Each count is binomial, with mean 200 and standard deviation 12.6.
  for (const value of new Set(drawn)) expect(Math.abs(drawn.filter((a) => a === value).length - 200)).toBeLessThan(50);
});

test('require holds on parameters and on results, and unsound draws are taken again', () => {
  const problem = problemWith({
    parameters: { b: grid, r: { from: 0.25, to: 3, step: 0.25 } },
    require: ['b != 3', 'area > 10'],
    model: {
      type: 'area',
      parts: [
        { shape: 'rectangle', corner: ['-b', '-b'], width: '2 * b', height: '2 * b' },
        { shape: 'circle', center: [0, 0], radius: 'r', hole: true },
      ],
    },
    answers: { A: { value: 'area' } },
  });
  for (const { b, r } of drawAll(problem, 60).map(({ parameters }) => parameters)) {
    expect([b === 3, r > b, 4 * b * b - Math.PI * r * r > 10]).toEqual([false, false, true]);
  }
});

test('the one draw in ten thousand that meets the conditions is found', () => {
  const wide = { from: 1, to: 100, step: 1 };
  const problem = problemWith({
    parameters: { a: wide, b: wide },
    require: ['a == 17', 'b == 71'],
    answers: { y: { value: 'a * b' } },
  });
  expect(answersAt(problem)).toEqual({ y: 1207 });
});

test('set values may be off the grid and bypass require; misspelt ones are refused', () => {
  const problem = problemWith({
    parameters: { size: { ...grid, unit: 'cm' } },
    require: ['size < 3 cm'],
    answers: { y: { value: 'size', unit: 'mm' } },
  });
  expect(answersAt(problem, { size: '7.25' })).toEqual({ y: 72.5 });
  expect(refusalOf(() => variantAt(problem, { sise: 1 }))).toMatch(/Did you mean size\?/);
  expect(refusalOf(() => variantAt(problem, { size: '' }))).toMatch(/plain number/);
});

test('classmates differ until the ranges run out, and then still get a variant', () => {
  const problem = problemWith({
    parameters: { a: grid, b: grid },
    require: ['a <= b'],
    answers: { y: { value: 'a + b' } },
  });
  const avoid = new Set();
  for (const seed of seeds(15)) avoid.add(draw(problem, { seed, avoid }).fingerprint);
  expect(avoid.size).toBe(15);
  expect(avoid.has(draw(problem, { seed: 'late', avoid }).fingerprint)).toBe(true);
});

test('a draw without a blemish is preferred', () => {
  const problem = problemWith({ parameters: { a: grid }, answers: { y: { value: 'a' } } });
  const blemishes = ({ values }) => (values.get('y') === 4 ? 0 : 1);
  expect(seeds(10).map((seed) => draw(problem, { seed }, blemishes).parameters.a)).toEqual(Array(10).fill(4));
});

test('a corrected problem keeps the drawn parameters and derives the rest again', () => {
  const version = (half) => problemWith({ parameters: { a: grid, half }, answers: { y: { value: 'half' } } });
  const before = variantAt(version('a / 3'), { a: 3 });
  expect(redrawVariant(version('a / 2'), before)).toMatchObject({
    parameters: { a: 3, half: 1.5 },
    references: { y: { value: 1.5 } },
  });
});

test('mass times g is a force in any working units', () => {
  const weight = (units) =>
    answersAt(
      problemWith({
        units,
        parameters: { m: { fixed: 2, unit: 'kg' }, g: { fixed: 9.81, unit: 'm/s^2' } },
        answers: { W: { value: 'm * g', unit: 'N' } },
      }),
    ).W;
  expect(weight({ length: 'mm' })).toBeCloseTo(19.62, 10);
  expect(weight({ length: 'in', force: 'kip', mass: 'lbm' })).toBeCloseTo(19.62, 10);
});

test('a reference comes from the very value that the statement shows', () => {
  const problem = problemWith({
    parameters: {
      a: { fixed: 2, unit: 'm' },
      d: { value: 'a * sqrt(2)', sigFigs: 3 },
      secret: { from: 1, to: 9, step: 1 },
    },
    statement: 'The diagonal is {{d}}, so $d = {{d}}$.',
    answers: { y: { value: 'd * d', unit: 'm^2' }, z: { value: 'secret' } },
  });
  const { parameters, references } = variantAt(problem);
  expect(references.y.value).toBeCloseTo(2.83 ** 2, 12);
  expect(fillText(problem.onlyForm.statement, problem, parameters, 'es')).toBe(
    'The diagonal is 2,83 m, so $d = {2{,}83\\,\\mathrm{m}}$.',
  );
  expect(visibleParameters(problem, problem.onlyForm, parameters)).toEqual({ d: 2.83 });
});

test('a zero reference carries the size of the results like it', () => {
  const problem = problemWith({
    answers: { none: { value: '3 N - 3 N', unit: 'N' }, some: { value: '2 kN', unit: 'kN' } },
  });
  expect(variantAt(problem).references.none).toEqual({ value: 0, scale: 2000 });
});

test('a symbolic answer is sampled off the grid by solving the model again', () => {
  const { samples } = variantAt(loadCase('area-right-triangle')).references.IyFormula;
  expect(samples.length).toBeGreaterThanOrEqual(12);
  for (const {
    at: [b, h],
    value,
  } of samples) {
    expect(Number.isInteger(2 * b)).toBe(false);
    expect(value / ((h * b ** 3) / 4)).toBeCloseTo(1, 10);
  }
});
