import { problemWith, variantAt } from '../../../../test/support/problems.js';
import { markAnswers } from '../mark-answers.js';

function markerFor(source) {
  const problem = problemWith(source);
  const variant = variantAt(problem);
  return (typed, options) => markAnswers(problem, variant, typed, { locale: 'en', ...options });
}

const statusesOf = ({ answers }) =>
  Object.values(answers)
    .map(({ status }) => status)
    .join(' ');

describe('through formulas', () => {
  // I = 54 m⁴, k = √3 m and the stress is 5 Pa.
  const mark = markerFor(`
parameters:
  b: { fixed: 3, unit: m }
  h: { fixed: 6, unit: m }
  M: { fixed: 90, unit: N*m }
  I: b * h^3 / 12
  S: I / (h / 2)
answers:
  I: { value: b * h^3 / 12, unit: m^4 }
  k: { value: sqrt(b * h^3 / 12 / (b * h)), unit: cm }
  stress: { value: M / S, unit: Pa }
`);

  test('an answer that follows from a wrong one earns half, or the share that is set', () => {
    const typed = { I: '72', k: '2 m', stress: '3.75' };
    expect(statusesOf(mark(typed))).toBe('incorrect carried carried');
    expect([undefined, 0, 0.9].map((carriedCredit) => mark(typed, { carriedCredit }).score)).toEqual([
      expect.closeTo(1 / 3),
      0,
      0.6,
    ]);
  });

  test('a right answer is still right, and one that does not follow is still wrong', () => {
    expect(statusesOf(mark({ I: '72', k: '173.2', stress: '3.9' }))).toBe('incorrect correct incorrect');
  });

  test('nothing is carried from a right or a blank answer', () => {
    expect(statusesOf(mark({ I: '54', k: '200' }))).toBe('correct incorrect blank');
    expect(statusesOf(mark({ k: '200', stress: '3.75' }))).toBe('blank incorrect incorrect');
  });

  test.each([
    [{ I: '0', k: '0' }],
    [{ I: '1', k: '23.57' }],
    // √(I/18) m is I cm at this one value.
    [{ I: '555.6', k: '555.6' }],
  ])('trivial answers such as %j earn nothing', (typed) => expect(mark(typed).score).toBe(0));
});

test('an answer is mapped back to the result that it names', () => {
  // The centroid is at (1.5, 3).
  const mark = markerFor(`
model: { type: area, parts: [{ shape: rectangle, corner: [0, 0], width: 3, height: 6 }] }
answers:
  fromTop: { value: 6 - centroid.y, unit: mm }
  xbar: { value: abs(-centroid.x), unit: m }
  both: { value: [centroid.x, centroid.y], unit: m }
  distance: { value: "hypot(centroid.x, centroid.y)", unit: m }
`);
  expect(statusesOf(mark({ fromTop: '2000', xbar: '3', both: '(3, 4)', distance: '5' }))).toBe(
    'incorrect incorrect carried carried',
  );
  expect(statusesOf(mark({ both: '(1.5, 2)', distance: '2.5' }))).toBe('blank blank incorrect carried');
});

test('a product or a sum is recognised inside a longer one, in any order', () => {
  // N = 200 N, the friction is 60 N, the pull is 160 N and the margin is 140 N.
  const mark = markerFor(`
parameters: { W: { fixed: 400, unit: N }, t: { fixed: 60, unit: deg }, mu: { fixed: 0.3 }, Q: { fixed: 100, unit: N } }
answers:
  N: { value: W * cos(t) }
  F: { value: mu * cos(t) * W }
  ratio: { value: Q / W / cos(t) }
  pull: { value: mu * W * cos(t) + Q }
  margin: { value: W - Q - 100 N - mu * W * cos(t) }
`);
  expect(statusesOf(mark({ N: '250', F: '75', ratio: '0.4', pull: '175' }))).toBe(
    'incorrect carried carried carried blank',
  );
  expect(statusesOf(mark({ N: '250', F: '90', pull: '190' }))).toBe('incorrect incorrect blank carried blank');
  expect(statusesOf(mark({ pull: '180', margin: '120' }))).toBe('blank blank blank incorrect carried');
});
