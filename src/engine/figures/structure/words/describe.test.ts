import { drawingAt } from '../../../../../test/support/figures.js';
import { drawingOf, loadStructure, structureCases } from '../../../../../test/support/structure-figures.js';

test('a truss is told joint by joint', () => {
  expect(drawingOf('wall bracket', { W: 600 }).description).toBe(
    'A plane system, with x to the right and y upward. The points are at A (0, 0), B (0, −3 m) and C (4 m, −3 m). ' +
      'Straight bars, pinned at their ends, join A–C and B–C. A is pinned to the ground. B is pinned to the ground. ' +
      'A weight of 600 N acts at C.',
  );
});

test.each([
  [
    'wedge',
    { theta: 9 },
    'Where B touches K, the surface runs up and to the right, at 9° to the horizontal, and pushes B up and to the left; the coefficient of friction is μ = 0.2.',
  ],
  ['roller at a kerb', { h: 0.1 }, 'K (0.3 m, −0.4 m)'],
  ['friction-capstan', { n: 1 }, 'which it wraps clockwise through 540°'],
  ['lamp on two cords', { m: 12 }, 'A mass of 12 kg weighs on K.'],
  ['truss-with-deck', { w: 1000 }, 'varies linearly from 0 at B to 1000 lb/ft at C'],
  ['hanger on a pipe', {}, 'L (x, 0)'],
  ['climber', { t: 65 }, 'From A to M is d.'],
])('%s is told with what it takes to solve it', (name, set, words) => {
  expect(drawingOf(name, set).description).toContain(words);
});

test('nothing is said of which side of G the searched point lies on', () => {
  expect(drawingOf('climber').description).not.toMatch(/M lies|from M/);
});

test.each(structureCases)('%s is told with the same numbers in every language', (name) => {
  const [english, ...others] = ['en', 'es', 'fa'].map(
    (locale) => drawingAt(loadStructure(name), {}, '1', locale).description,
  );
  const numbersIn = (text) =>
    text
      .match(/\d+([.,]\d+)?/g)
      .map((number) => number.replace(',', '.'))
      .sort();
  for (const other of others) {
    expect(numbersIn(other)).toEqual(numbersIn(english));
    expect(other).not.toMatch(/\b(the|acts|runs)\b/);
  }
});
