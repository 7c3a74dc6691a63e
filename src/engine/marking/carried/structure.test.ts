import { loadCase, variantAt } from '../../../../test/support/problems.js';
import { prattTruss, structureProblem } from '../../../../test/support/structures.js';
import { TEXTBOOK } from '../../../../test/support/textbook-structures.js';
import { markAnswers } from '../mark-answers.js';

function lastStatus(problem, set, typed) {
  const { answers } = markAnswers(problem, variantAt(problem, set), typed, { locale: 'en' });
  return answers[Object.keys(typed).at(-1)].status;
}

const PANEL = { b: 6, h: 4, H: 1600, P: 3000, Q: 2000 };
const SLOPE = `points: { A: [0, 0] }, contacts: { slope: { on: A, normal: 125 deg, friction: 0.2 } }, unknowns: [P],
  loads: [{ at: A, weight: 400 }, { at: A, magnitude: P, direction: 35 deg }]`;

test.each([
  ['a member from a reaction', 'truss-braced-panel', PANEL, { Dy: '3500', AD: '2704 C' }],
  ['a member two joints on', 'truss-braced-panel', PANEL, { Dy: '3500', CD: '2250 T' }],
  ['a member from another', 'truss-braced-panel', PANEL, { AD: '2500 C', CD: '2080 T' }],
  ['a member from the unknown load', 'truss-unknown-load', { a: 6, h: 8, F: 6 }, { P: '4800', FC: '3 T' }],
  ['a pin’s force from a strut', 'pulley-frame', { W: 1000, L: 9, r: 1 }, { EB: '-5000', A: '(-3000, -2000)' }],
  ['a counterweight from a tension', 'pulley-compound', { WA: 224 }, { sling: '150', WB: '75' }],
  ['an axle force from a pull', 'pulley-with-couple', { r: 3, W: 200, M: 500 }, { T: '90', axle: '290' }],
  [
    'a normal force from a limit',
    'friction-incline-range',
    { W: 2000, theta: 30, mu: 0.3 },
    { Pmax: '1500', N: '2482' },
  ],
])('carries %s', (_, name, set, typed) => {
  expect(lastStatus(loadCase(name), set, typed)).toBe('carried');
});

test.each([
  ['one reaction from the other', prattTruss(6), { 'reactions.L0.y': '3', 'reactions.L6.y': '2' }],
  [
    'a thrust by moments about the crown',
    TEXTBOOK['a three-hinged arch'][0],
    { 'reactions.B.y': '45', 'reactions.B.x': '-60' },
  ],
  // 400 sin 35° ± 0.2 × 300.
  ['a pull from a normal force', SLOPE, { 'limits.P.atMax.contacts.slope.normal': '300', 'limits.P.max': '289.4' }],
  ['the other limit from it', SLOPE, { 'limits.P.atMax.contacts.slope.normal': '300', 'limits.P.min': '169.4' }],
  ['a chord by a section', prattTruss(6), { 'reactions.L0.y': '3', 'members.U2U3.force': '-6' }],
  [
    'a size from its components',
    TEXTBOOK['a cantilever under a force and a couple'][0],
    { 'reactions.A.x': '-30', 'reactions.A.y': '40', 'reactions.A.magnitude': '50' },
  ],
  [
    'the most friction from a normal force',
    TEXTBOOK['a crate that would tip'][0],
    { 'contacts.floor.normal': '130', 'contacts.floor.limit': '65' },
  ],
])('carries %s', (_, model, typed) => {
  const texts = Object.fromEntries(Object.values(typed).map((text, index) => [`a${index}`, text]));
  expect(lastStatus(structureProblem(model, Object.keys(typed)), {}, texts)).toBe('carried');
});

test.each([
  ['a value that does not follow', { Dy: '3500', AD: '3300 C' }],
  ['a value with the wrong sense', { Dy: '3500', AD: '2704 T' }],
  ['a wrong value after right ones', { Dy: '3067', AD: '2704 C' }],
])('does not carry %s', (_, typed) => {
  expect(lastStatus(loadCase('truss-braced-panel'), PANEL, typed)).toBe('incorrect');
});

test('two wrong answers may name the same searched value', () => {
  const [ladder] = TEXTBOOK['the least angle of a ladder'];
  const problem = structureProblem(ladder, ['limits.a.min', 'limits.a.atMin.a', 'limits.a.atMin.contacts.wall.normal']);
  // The wall pushes with W / (2 tan a).
  expect(lastStatus(problem, {}, { a0: '30 deg', a1: '30 deg', a2: '86.6' })).toBe('carried');
});
