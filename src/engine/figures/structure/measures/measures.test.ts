import { drawingAt } from '../../../../../test/support/figures.js';
import { problemWith } from '../../../../../test/support/problems.js';
import { drawingOf } from '../../../../../test/support/structure-figures.js';

const measuresOf = (name, set) => drawingOf(name, set).texts.filter((text) => /(\d (m|mm|ft|in)|°)$/.test(text));

test.each([
  ['a ladder along its length, though cos 60° is round', 'climber', { t: 60 }, ['3 m', '3 m', '60°']],
  ['a handle by its length and angle', 'windlass', { L: 0.5 }, ['0.5 m', '30°', '60°', 'R 0.12 m']],
  ['cylinders by their radii and the width of their box', 'two cylinders', { b: 0.9 }, ['0.9 m', /0.2 m/, /0.3 m/]],
  ['a kerb by its height', 'roller at a kerb', { h: 0.15 }, ['0.15 m', '20°', /0.5 m/]],
  ['a brake with its radius given once', 'shoe brake', {}, ['0.08 m', '0.4 m', /^(0.6|1) m/, /0.2 m/]],
  [
    'a crate along its slope and square to it',
    'crate on a slope',
    { t: 20 },
    ['0.4 m', '0.6 m', '0.8 m', '0.9 m', '20°'],
  ],
  ['a wedge by its angle alone', 'wedge', { theta: 9 }, ['9°']],
  ['blocks in a row with no angle for the face between them', 'blocks in a row', { t: 15 }, ['15°']],
  ['a pull from the slope that its angle was measured from', 'best angle', { t: 15 }, ['15°', '20°']],
  ['a tackle not at all', 'tackle', { n: 4 }, []],
  ['many equal panels at once', 'bridge', { type: 'pratt', n: 12, h: 4 }, ['12 × 3 m', '4 m']],
])('dimensions %s', (_, name, set, expected) => {
  const shown = measuresOf(name, set);
  const matches = (wanted) => (text) => (typeof wanted === 'string' ? text === wanted : wanted.test(text));
  expect(shown).toHaveLength(expected.length);
  for (const wanted of expected) {
    const times = expected.filter((other) => other === wanted).length;
    expect([wanted, shown.filter(matches(wanted)).length]).toEqual([wanted, times]);
  }
});

test('the panels of a truss are dimensioned in one row', () => {
  const { labels } = drawingOf('bridge', { type: 'howe', n: 6, h: 4, chord: 'lower' });
  const levels = labels.filter(({ text }) => text === '3 m').map(({ center }) => center.y);
  expect(levels).toEqual(Array(6).fill(expect.closeTo(levels[0], 6)));
});

test('each chord of a Warren truss is dimensioned on its own side', () => {
  const { labels } = drawingOf('bridge', { type: 'warren', n: 4, h: 4, chord: 'lower' });
  const levels = new Set(labels.filter(({ text }) => text === '3 m').map(({ center }) => Math.round(center.y)));
  expect([...levels].map(Math.sign).sort()).toEqual([-1, 1]);
});

test('a count is not taken for a length that equals it', () => {
  expect(measuresOf('bridge', { type: 'warren', n: 12, h: 4 })).not.toContain('12 m');
});

test('a body with dozens of irregular points is given by coordinates', () => {
  const places = Array.from({ length: 30 }, (_, index) => [
    (index * index) / 100,
    ((index * index * index) % 997) / 100,
  ]);
  const points = Object.fromEntries(places.map((place, index) => [`P${index}`, place]));
  const model = {
    type: 'structure',
    points,
    bodies: { plate: { points: Object.keys(points) } },
    supports: { P0: 'fixed' },
    loads: [{ at: 'P7', weight: 10 }],
  };
  const { texts } = drawingAt(problemWith({ model, answers: { M: { value: 'reactions.P0.moment', unit: 'N*m' } } }));
  expect(texts.filter((text) => text.startsWith('('))).toHaveLength(30);
  expect(texts).toContain('(0.49 m, 3.43 m)');
});
