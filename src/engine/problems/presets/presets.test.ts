import { answersAt, problemWith, refusalOf, variantAt } from '../../../../test/support/problems.js';

const solve = (model, values) =>
  answersAt(
    problemWith({ model, answers: Object.fromEntries(values.map((value, index) => [`a${index}`, { value }])) }),
  );
const expectValues = (model, expected) =>
  expect(Object.values(solve(model, Object.keys(expected)))).toEqual(
    Object.values(expected).map((value) => expect.closeTo(value, 7)),
  );

describe('trusses', () => {
  // Six panels of 3, depth 4, and 10 on each inner joint: reactions of 25, moments of 75, 120 and 135 at the joints,
  // and a shear of 15 in the second panel.
  const truss = (preset) => ({ preset, span: 18, depth: 4, panels: 6, panelLoad: 10 });

  test("a Pratt truss's diagonals pull", () => {
    expectValues(truss('pratt'), {
      'members.U1L2.force': 15 / 0.8,
      'members.U5L4.force': 15 / 0.8,
      'members.U2U3.force': -135 / 4,
    });
  });

  test("a Howe truss's diagonals push", () => {
    expectValues(truss('howe'), { 'members.L1U2.force': -15 / 0.8, 'members.L2L3.force': 135 / 4 });
  });

  test('a Warren truss has its upper joints over the middles of its panels', () => {
    expectValues(truss('warren'), {
      'members.U2U3.force': -120 / 4,
      'members.L0U1.force': (-25 * Math.hypot(1.5, 4)) / 4,
    });
  });

  test("a K truss's two diagonals share the shear", () => {
    const diagonal = (7.5 * Math.hypot(3, 2)) / 2;
    expectValues(truss('K'), {
      'members.M1U2.force': -diagonal,
      'members.M1L2.force': diagonal,
      'members.L1L2.force': 75 / 4,
    });
  });

  test('loads are added to the preset, supports replace its own, and panels may be drawn', () => {
    const problem = problemWith({
      parameters: { n: { oneOf: [3, 4, 5, 8] }, type: { oneOf: ['pratt', 'howe', 'warren'] } },
      model: {
        preset: '{{type}}',
        span: '2 * n',
        depth: 2,
        panels: 'n',
        supports: { L0: 'pin', L2: 'roller' },
        loads: [{ at: 'L{{n}}', weight: 10 }],
      },
      answers: { R: { value: 'reactions.L2.y' } },
    });
    for (const { parameters, references } of [...'abcdefghijkl'].map((seed) => variantAt(problem, {}, seed))) {
      expect(references.R.value).toBeCloseTo(5 * parameters.n, 8);
    }
  });
});

describe('sections', () => {
  const section = (preset, more) => ({ preset, width: 6, height: 10, flange: 2, web: 1, ...more });
  const flangedIx = (6 * 10 ** 3 - 5 * 6 ** 3) / 12;

  test.each([
    ['I', { area: 30, 'centroid.x': 3, 'centroidal.Ix': flangedIx }],
    ['C', { 'centroid.x': (24 * 3 + 6 * 0.5) / 30, 'centroidal.Ix': flangedIx }],
    ['Z', { 'centroid.x': 5.5, 'centroidal.Ixy': 2 * 12 * 2.5 * 4 }],
    ['T', { area: 20, 'centroid.y': (12 * 9 + 8 * 4) / 20 }],
    ['L', { area: 20, 'centroid.x': (10 * 0.5 + 10 * 3.5) / 20, 'centroid.y': 3 }],
    ['box', { 'centroidal.Ix': (6 * 10 ** 3 - 4 * 6 ** 3) / 12 }],
  ])('%s', (preset, expected) => expectValues(section(preset), expected));

  test('a section can be turned over, moved, and used among other parts', () => {
    const parts = [
      section('L', { mirrored: true, inverted: true, corner: [10, 0] }),
      { shape: 'rectangle', corner: [0, 0], width: 2, height: 10 },
    ];
    expectValues({ type: 'area', parts }, { 'centroid.x': (14 + 1) / 2, 'centroid.y': (7 + 5) / 2 });
  });
});

test.each([1, 2, 3, 4, 5, 6])('a tackle of %d falls divides the load by that', (falls) => {
  expectValues({ preset: 'tackle', falls, load: 600 }, { P: 600 / falls, 'cables.rope.tension': 600 / falls });
});

describe('a block on a 3-in-4 slope', () => {
  const block = { preset: 'slope', angle: 'atan(3 / 4)', weight: 100, friction: 0.25 };

  test('is held by W (sin θ ± μ cos θ)', () => {
    expectValues(block, { 'limits.P.min': 40, 'limits.P.max': 80 });
    expectValues({ ...block, counterweight: 'Q', unknowns: ['Q'] }, { 'limits.Q.min': 40, 'limits.Q.max': 80 });
  });

  test('tips about its uphill corner when the cord is tied high', () => {
    expectValues({ ...block, width: 1, height: 4, cordHeight: 4 }, { 'limits.P.max': (80 * 0.5 + 60 * 2) / 4 });
  });
});

test.each([
  ['preset: prat', /^5:11: .*Did you mean pratt\?/],
  ['preset: pratt\n  spam: 1\n  depth: 1\n  panels: 4', /^6:3: unknown key spam\. Did you mean span\?$/],
  ['preset: pratt\n  span: LL\n  depth: 1\n  panels: 4', /^6:9: unknown name LL/],
  ['preset: pratt\n  span: 1\n  depth: 1\n  panels: 1e6', /^8:11: .*from 2 to 60/],
  ['preset: K\n  span: 1\n  depth: 1\n  panels: 5', /^8:11: .*even/],
  ['preset: slope\n  angle: 30\n  weight: 1', /^6:10: .*30 deg/],
  ['preset: I\n  width: 4\n  height: 3\n  thickness: 2', /^5:11: .*height/],
  [
    'preset: warren\n  span: 4\n  depth: 1\n  panels: 2\n  panelLoad: 1\n  loads:\n    - { at: L9, weight: 1 }',
    /^11:13: .*L9/,
  ],
])('%j is refused where it is written', (model, pattern) => {
  expect(refusalOf(() => variantAt(problemWith(`model:\n  ${model}\nanswers: { y: { value: 1 } }`)))).toMatch(pattern);
});
