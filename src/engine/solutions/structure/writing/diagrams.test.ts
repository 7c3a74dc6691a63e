import { problemWith, variantAt } from '../../../../../test/support/problems.js';
import { renderSolution } from '../../render.js';

test('on a slope, a free body shows the angles that its equations use: from the slope and from its normal', () => {
  const problem = problemWith(`
model:
  type: structure
  points: { A: [0, 0] }
  contacts: { ramp: { on: A, normal: 110 deg } }
  unknowns: [P]
  loads: [{ at: A, weight: 100 }, { at: A, magnitude: P, direction: 55 deg }]
answers: { P: { value: P } }
`);
  const [svg] = /<figure.*?<\/svg>/s.exec(renderSolution(problem, variantAt(problem), 'en').html);
  expect(Array.from(svg.matchAll(/>(\d+)°</g), ([, angle]) => Number(angle)).sort()).toEqual([20, 35]);
});
