import { caseNames, instanceAt, loadCase, problemWith } from '../../../../test/support/problems.js';
import { blocksOf, solutionFaults } from '../../../../test/support/solutions.js';
import { prattTruss, structureInstance } from '../../../../test/support/structures.js';
import { crate, TEXTBOOK } from '../../../../test/support/textbook-structures.js';
import { translate } from '../../messages/translate.js';
import { arithmeticTex } from '../arithmetic.js';
import { workOut } from '../work-out.js';

const stepsOf = (model, ...results) => workOut(structureInstance(model, results), 'en');
const titlesOf = (steps) => steps.map(({ title }) => translate(title, 'en')).slice(1, -1);
const proseOf = (steps) =>
  blocksOf(steps, 'prose')
    .map(({ text }) => translate(text, 'en'))
    .join(' ');

test.each(caseNames.filter((name) => /^(truss|pulley|friction)-/.test(name)))('the working of %s is sound', (name) => {
  const problem = loadCase(name);
  for (const [seed, locale] of [
    ['1', 'en'],
    ['2', 'es'],
    ['3', 'fa'],
  ]) {
    expect(solutionFaults(instanceAt(problem, {}, seed), locale)).toEqual([]);
  }
});

test.each(Object.entries(TEXTBOOK))('the working of %s is sound', (_, [model, results]) => {
  expect(solutionFaults(structureInstance(model, Object.keys(results)))).toEqual([]);
});

test('one member in the middle of a truss is found by a section', () => {
  expect(titlesOf(stepsOf(prattTruss(8), 'members.U2U3.force'))).toEqual([
    'The whole structure',
    expect.stringMatching(/^Section through U2U3, /),
    'Tension and compression',
  ]);
});

test('many members are found joint by joint, after the idle ones and the reactions', () => {
  const members = ['L0L1', 'L0U1', 'L1U1', 'U1U2', 'L2U2'].map((member) => `members.${member}.force`);
  expect(titlesOf(stepsOf(prattTruss(4), ...members))).toEqual([
    'Zero-force members',
    'The whole structure',
    'Joint L0',
    'Joint L1',
    'Joint U1',
    'Tension and compression',
  ]);
});

test('a trussed arch is cut at its hinge, and needs no simultaneous equations', () => {
  const arch = `points: { A: [0, 0], B: [0, 6], C: [8, 6], D: [16, 6], E: [16, 0], F: [2, 4], G: [14, 4] },
    members: [A-B, B-C, A-F, B-F, C-F, D-E, C-D, E-G, D-G, C-G], supports: { A: pin, E: pin },
    loads: [{ at: C, weight: 40 }]`;
  const steps = stepsOf(arch, 'reactions.E.x');
  expect(titlesOf(steps).join()).toMatch(/The whole structure,Section/);
  expect(proseOf(steps)).not.toMatch(/together/);
});

test('each free body that has equations is drawn once, with every force on it', () => {
  const steps = stepsOf(prattTruss(8), 'members.U2U3.force');
  expect(steps.map((step) => blocksOf([step], 'picture').length)).toEqual([0, 1, 1, 1, 0]);
  const [{ svg }] = blocksOf([steps[2]], 'picture');
  for (const force of ['F_U2U3', 'F_U2L3', 'F_L2L3', 'R_L0,y']) expect(svg).toContain(force);
});

test('a truss of 200 joints is worked out', () => {
  const members = ['U49U50', 'L30L31', 'L3U3', 'L80U80'].map((member) => `members.${member}.force`);
  expect(solutionFaults(structureInstance(prattTruss(100), members))).toEqual([]);
});

test('each way to slip or tip has its value, and the first governs', () => {
  const steps = workOut(instanceAt(loadCase('friction-two-blocks-pulley'), { W: 300, h: 3, muB: 0.6 }), 'en');
  const [{ rows }] = blocksOf(steps, 'table');
  expect(rows.map(([way, value]) => [translate(way, 'en'), Number(value.toFixed(6))])).toEqual([
    ['tipping about R', 100],
    ['slipping at “underA”', 120],
    ['slipping at “underB”', 112.5],
  ]);
  expect(proseOf(steps)).toMatch(/set by tipping about R/);
});

test('a name that is searched for stays a symbol in the equations that fix it', () => {
  const steps = workOut(instanceAt(loadCase('friction-repose')), 'en');
  expect(JSON.stringify(blocksOf(steps, 'balance'))).toMatch(/alpha/);
});

test.each([
  ['the least angle of a ladder', 'limits.a.min', 'atan'],
  ['the least pull that holds a block on a slope, at the best angle', 'limits.P.min', 'atan'],
  ['how far a climber gets up a ladder that is rough at both ends', 'limits.d.max', '/'],
])('%s is solved in closed form', (name, result, last) => {
  const equations = blocksOf(stepsOf(TEXTBOOK[name][0], result), 'equation');
  const { arithmetic } = equations.find(({ symbol }) => /^{[ad]}$/.test(symbol));
  expect(arithmetic.name ?? arithmetic.operator).toBe(last);
});

test('the way that a block is about to slip is told at each end of a range', () => {
  const steps = workOut(instanceAt(loadCase('friction-incline-range')), 'en');
  expect(proseOf(steps)).toMatch(/slip down the slope.*slip up the slope/);
});

test('a weight is worked out from its mass, and a couple is put into working units', () => {
  const steps = workOut(
    instanceAt(
      problemWith(`parameters: { m: { fixed: 20, unit: kg }, g: { fixed: 9.81, unit: m/s^2 }, M: { fixed: 2, unit: kN*m } }
model: { type: structure, points: { A: [0, 0], B: [2, 0] }, bodies: { beam: { points: [A, B] } }, supports: { A: fixed },
  loads: [{ at: B, weight: m * g }, { on: beam, couple: -M }] }
answers: { MA: { value: reactions.A.moment } }`),
    ),
    'en',
  );
  expect(steps[1].blocks).toMatchObject([{ value: expect.closeTo(196.2) }, { value: 2, converted: { value: 2000 } }]);
});

test('a surface is never supposed to slip both ways at once', () => {
  const bracket = `points: { A: [-1, 2], B: [0, 0], C: [5, 2] }, bodies: { arm: { points: [C] } }, search: { mu: [0, 1] },
    contacts: { upper: { on: arm, at: A, normal: 180 deg, friction: mu }, lower: { on: arm, at: B, normal: 0, friction: mu } },
    loads: [{ at: C, weight: 400 }]`;
  expect(titlesOf(stepsOf(bracket, 'limits.mu.min'))).toEqual([expect.stringMatching(/“upper” and .*“lower”/)]);
});

test.each([
  ['the least angle of a ladder', 'limits.a.min', /4 \\, \\operatorname\{sin\}/],
  ['a cylinder in a rough corner', 'limits.M.max', /^(?!.*sin)/],
])('lever arms are in the lengths that the figure gives: %s', (name, result, written) => {
  const sums = blocksOf(stepsOf(TEXTBOOK[name][0], result), 'balance');
  const { left } = sums.find(({ label }) => label.includes('M_'));
  expect(arithmeticTex(left, 0, 'en')).toMatch(written);
});

const onPost = (pull) => `points: { O: [0, 0], A: [-1, -3], B: [1, -3] }, cables: { rope: [A, post, B] },
  pulleys: { post: { at: O, radius: 1, friction: 0.2 } }, loads: [{ at: A, weight: 100 }, { at: B, weight: ${pull} }]`;

const ladder = (friction) => `points: { A: [0, 0], B: [3, 4], G: [1.5, 2] }, bodies: { ladder: { points: [G] } },
  contacts: { floor: { on: ladder, at: A, normal: 90 deg, friction: ${friction} },
    wall: { on: ladder, at: B, normal: 180 deg, friction: 0.3 } }, loads: [{ at: G, weight: 100 }]`;

test.each([
  [crate(0.5, '20', ''), /does not slip.*does not tip.*equilibrium holds/],
  [crate(0.5, '40', ''), /does not slip.*so it tips.*cannot hold/],
  [crate(0.1, '20', ''), /so it slips.*cannot hold/],
  [onPost(150), /does not slip over/],
  [onPost(250), /the cable slips over/],
  [onPost(-5), /goes slack/],
  [ladder(0.5), /most to spare.*equilibrium holds/],
  [ladder(0.2), /most to spare.*slips.*cannot hold/],
  ['points: { A: [0, 0] }, supports: { A: roller }, loads: [{ at: A, force: [1, 0] }]', /loads move the structure/],
])('a verdict gives its reasons: %s', (model, reasons) => {
  expect(proseOf(stepsOf(model, 'equilibrium'))).toMatch(reasons);
  expect(solutionFaults(structureInstance(model, ['equilibrium']))).toEqual([]);
});
