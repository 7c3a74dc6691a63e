import { area, hole, rectangle, region, sector, solid } from '../../../test/support/bodies.js';
import { instanceAt, problemWith } from '../../../test/support/problems.js';
import { parseExpression } from '../expressions/parse.js';
import { expressionTex } from '../expressions/tex.js';
import { formulaFor } from './formula.js';

const parameters = {
  b: { from: 4, to: 8, step: 1, unit: 'm' },
  h: { from: 3, to: 5, step: 1, unit: 'm' },
  r: { from: 0.5, to: 1, step: 0.1, unit: 'm' },
  n: { oneOf: [2, 3, 4] },
  m: { from: 1, to: 4, step: 1, unit: 'kg' },
  theta: { from: 20, to: 50, step: 5, unit: 'deg' },
};

function formulaOf(model, value, variables) {
  const answers = { f: { value, kind: 'symbolic', variables } };
  const instance = instanceAt(problemWith({ parameters, model, answers }));
  const formula = formulaFor(instance.form.answers[0], instance);
  return formula && expressionTex(formula, { name: (tex) => tex });
}

const notched = area([rectangle(0, 0, 'b', 'h'), hole(sector(0, 0, 'r', 0, 90))]);
const spandrel = area([region([0, 'b'], 0, 'h * (x / b)^n')]);
const block = solid([{ shape: 'box', corner: [0, 0, 0], size: ['b', 'h', 'r'], mass: 'm' }]);
const slice = area([{ shape: 'sector', center: [0, 0], radius: 'r', from: '-theta', to: 'theta' }]);

test.each([
  ['(4 * b * h - pi * r^2) / 4', notched, 'area', ['b', 'h', 'r']],
  ['2 * (3 * b^2 * h - 2 * r^3) / (3 * (4 * b * h - pi * r^2))', notched, 'centroid.x', ['b', 'h', 'r']],
  ['b * h^3 / (3 * (1 + 3 * n))', spandrel, 'Ix', ['b', 'h', 'n']],
  ['m * (b^2 + h^2) / 12', block, 'centroidal.Iz', ['m', 'b', 'h']],
  ['sqrt((b^2 + h^2) / 3)', block, 'kz', ['b', 'h']],
  ['2 * r * sin(theta) / (3 * theta)', slice, 'centroid.x', ['r', 'theta']],
  ['b * n + h', undefined, 'b * n + h', ['b', 'h', 'n']],
])('%s is found', (expected, model, value, variables) => {
  expect(formulaOf(model, value, variables)).toBe(expressionTex(parseExpression(expected)));
});

test('a formula that is no ratio of polynomials is not guessed at', () => {
  expect(formulaOf(area([region([0, 'b'], 0, 'exp(-x / h)')]), 'area', ['b', 'h'])).toBeUndefined();
});
