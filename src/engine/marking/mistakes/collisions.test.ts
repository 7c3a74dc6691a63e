import { problemWith } from '../../../../test/support/problems.js';
import { draw } from '../../problems/variants/draw.js';
import { tryDraw } from '../../problems/variants/trial.js';
import { collisionsOf, countCollisions } from './collisions.js';

const components = problemWith(`
parameters: { theta: { oneOf: [30, 44.9, 45], unit: deg } }
answers:
  Fx: { value: 100 * cos(theta) }
  product: { value: sin(theta) * cos(theta) }
  acute: { value: theta < 60 deg }
`);

test.each([44.9, 45])('at %d°, swapping sine and cosine would be marked right, where it has a bearing', (theta) => {
  expect(collisionsOf(tryDraw(components, { theta }))).toEqual([{ answer: 'Fx', mistake: 'sine-cosine-swapped' }]);
});

test('draws stay away from collisions', () => {
  const angles = Array.from(
    { length: 12 },
    (_, seed) => draw(components, { seed: String(seed) }, countCollisions).parameters.theta,
  );
  expect(new Set(angles)).toEqual(new Set([30]));
});

test("an author's mistake collides when it is inside the tolerance", () => {
  const problem = problemWith(`
parameters: { a: { oneOf: [2, 3] } }
answers:
  A: { value: a^2, mistakes: [{ id: doubled, value: 2 * a, feedback: Square it. }] }
`);
  expect([2, 3].map((a) => collisionsOf(tryDraw(problem, { a })))).toEqual([[{ answer: 'A', mistake: 'doubled' }], []]);
});
