import { parse } from 'yaml';
import { loadCase, problemWith, variantAt } from '../../../../../test/support/problems.js';
import { structureProblem } from '../../../../../test/support/structures.js';
import { crate, TEXTBOOK } from '../../../../../test/support/textbook-structures.js';
import { markAnswers } from '../../mark-answers.js';

const { PI, exp, log } = Math;
const model = (name) => TEXTBOOK[name][0];

function diagnosisOf(problem, set, answer, typed) {
  const text = typeof typed === 'number' ? typed.toPrecision(4) : typed;
  return markAnswers(problem, variantAt(problem, set), { [answer]: text }, { locale: 'en' }).answers[answer].diagnosis;
}

const BEAM = 'points: { A: [0, 0], C: [1, 0], B: [5, 0] }, bodies: { beam: { points: [A, C, B] } }';
const loaded = (loads) => `${BEAM}, supports: { A: pin, B: roller }, loads: [${loads}]`;
const ramp = `${BEAM}, supports: { A: fixed }, loads: [{ on: beam, from: C, to: B, intensity: [0, 60] }]`;

const hoist = `points: { A: [0, 5], B: [1, 0], C: [3, 4], E: [4, 1] }, supports: { A: pin, C: pin }, unknowns: [P],
  pulleys: { low: { at: B, radius: 1 }, top: { at: C, radius: 1 } }, cables: { rope: [A, low, top, E] },
  loads: [{ at: B, weight: 120 }, { at: B, weight: 10 }, { at: E, weight: P }]`;
const ginWheel = `points: { A: [0, 0], B: [0, -3], E: [4, -3] }, supports: { A: pin, E: pin },
  pulleys: { wheel: { at: A, radius: 0 } }, cables: { rope: [B, wheel, E] }, loads: [{ at: B, weight: 200 }]`;
const pushed = (
  friction,
  push,
  rest,
) => `points: { A: [0, 0] }, loads: [{ at: A, weight: 100 }, { at: A, force: [${push}, 0] }],
  contacts: { floor: { on: A, normal: 90 deg, friction: ${friction} } }, ${rest}`;

const sheave = (rope, rest) => `pulleys: { sheave: { at: C, radius: 0.3 } }, cables: { rope: [${rope}, sheave, H] },
  loads: [{ at: H, weight: 600 }], points: { A: [0, 0], C: [3, 0], E: [0, 0.3], H: [3.3, -1], ${rest}`;
const boom = sheave(
  'E',
  'B: [2, 0] }, bodies: { boom: { points: [A, B, C] } }, supports: { A: pin, B: roller, E: pin }',
);
const gallows = sheave('E', 'O: [0, -2] }, bodies: { post: { points: [O, E, C] } }, supports: { O: fixed }');
const jib = sheave('E', 'B: [2, -1] }, members: [A-B, B-C, C-A], supports: { A: pin, B: roller, E: pin }');
const pegs = `points: { A: [0, -1], O: [0, 0], Q: [1, 0], B: [1, -1] }, cables: { rope: [A, left, right, B] }, unknowns: [P],
  pulleys: { left: { at: O, radius: 0, friction: 0.2 }, right: { at: Q, radius: 0, friction: 0.35 } },
  loads: [{ at: A, weight: 300 }, { at: B, weight: P }]`;
const brake = `points: { O: [0, 0], A: [0.2, -1], B: [1, -0.2] }, bodies: { wheel: { points: [O] } }, supports: { O: pin, A: pin },
  pulleys: { drum: { at: O, radius: 0.2, fixedTo: wheel, friction: 0.3 } }, cables: { band: [A, { over: drum, wrap: ccw }, B] },
  unknowns: [M], loads: [{ at: B, force: [400, 0] }, { on: wheel, couple: M }]`;
const stayed = `points: { A: [0, 1], B: [0, 0], W: [-4, 4] }, supports: { W: pin }, cables: { stay: [W, A] }, unknowns: [P],
  contacts: { top: { on: A, against: B, normal: 90 deg, friction: 0.4 }, floor: { on: B, normal: 90 deg, friction: 0.25 } },
  loads: [{ at: A, weight: 260 }, { at: B, weight: 400 }, { at: B, force: [P, 0] }]`;

test.each([
  ['pulley-radius', boom, 'reactions.B.y', (600 * 3.3) / 2],
  ['pulley-radius', boom, 'reactions.B.y', (600 * 3 - 600 * 0.3) / 2],
  ['pulley-radius', gallows, 'reactions.O.moment', 600 * 3],
  // The level strand is tied to the post, so its arm has no bearing on the whole.
  [null, gallows, 'reactions.O.moment', 600 * 3.6],
  ['pulley-radius', jib, 'reactions.B.y', (600 * 3.3) / 2],
  ['friction-omitted', pegs, 'limits.P.max', 300],
  ['friction-omitted', pegs, 'limits.P.max', 300 * exp((0.2 * PI) / 2)],
  [
    'friction-omitted',
    model('how far a climber gets up a ladder that is rough at both ends'),
    'limits.d.max',
    (0.4 * 4) / 0.6,
  ],
  ['friction-direction', brake, 'limits.M.max', 0.2 * 400 * (1 - exp(-0.3 * 1.5 * PI))],
  ['normal-as-weight', stayed, 'limits.P.max', 0.4 * 260 + 0.25 * 660],
  ['resultant-misplaced', ramp, 'reactions.A.moment', 120 * 3],
  ['resultant-misplaced', ramp, 'reactions.A.moment', 120 * (1 + 4 / 3)],
  ['resultant-size', ramp, 'reactions.A.y', 240],
  ['couple-sense', loaded('{ at: C, weight: 100 }, { on: beam, couple: 35 }'), 'reactions.B.y', 27],
  ['load-omitted', loaded('{ at: C, weight: 100 }, { on: beam, couple: 35 }'), 'reactions.B.y', 20],
  ['reactions-swapped', loaded('{ at: C, weight: 100 }'), 'reactions.B.y', 80],
  ['shared-equally', loaded('{ at: C, weight: 100 }'), 'reactions.B.y', 50],
  ['components-added', loaded('{ at: C, force: [60, -100] }'), 'reactions.A.magnitude', 140],
  ['component-for-force', loaded('{ at: C, force: [60, -100] }'), 'reactions.A.magnitude', 80],
  ['sine-cosine-swapped', model('a member outside a redundant panel'), 'members.CE.force', 30 / 0.8],
  ['tipping-ignored', crate(0.5, '40', ''), 'equilibrium', 'yes'],
  ['slipping-ignored', crate(0.2), 'limits.P.max', 100 / 3],
  ['friction-omitted', model('a block that is pulled from under a tied one'), 'limits.P.max', 15],
  ['normal-as-weight', model('a block that is pulled from under a tied one'), 'limits.P.max', 15 + 20],
  ['strand-count', model('a tackle that passes twice over each small pulley'), 'P', 200 / 5],
  ['strand-count', model('a tackle that passes twice over each small pulley'), 'P', 200 / 8],
  ['strand-count', model('a tackle that passes twice over each small pulley'), 'P', 200],
  ['component-for-force', model('a pull that is given to be at the point of slipping'), 'P', 40 / 1.1],
  ['strand-count', hoist, 'P', 130],
  ['strand-count', hoist, 'P', 130 / 3],
  ['strand-count', hoist, 'reactions.C.y', 65],
  ['strand-count', ginWheel, 'reactions.A.magnitude', 200],
  ['components-added', ginWheel, 'reactions.A.magnitude', 400],
  ['radii-swapped', model('a stepped drum'), 'P', 250],
  ['ratio-inverted', pushed('mu', '40', 'search: { mu: [0, 1] }'), 'limits.mu.min', 100 / 40],
  ['tipping-arm', crate(0.9), 'limits.P.max', 200 / 3],
  ['friction-omitted', model('a wedge that lifts a block'), 'limits.P.max', 1000 * Math.tan(PI / 18)],
  ['wrap-angle', model('the least coefficient of a belt'), 'limits.mu.min', log(50) / (4 * PI)],
  ['wrap-in-degrees', model('the least coefficient of a belt'), 'limits.mu.min', log(50) / 900],
  ['wrap-angle', model('the least coefficient of a belt'), 'limits.mu.min', log(50) / (3 * PI)],
])('%s, in a structure', (diagnosis, structure, result, typed) => {
  expect(diagnosisOf(structureProblem(structure, [result]), {}, 'a0', typed)).toBe(diagnosis);
});

const SLOPE = { W: 2000, theta: 30, mu: 0.3 };
const POST = { W: 1000, mu: 0.25, n: 0 };

test.each([
  ['normal-as-weight', 'friction-incline-range', SLOPE, 'N', 2000],
  ['normal-as-weight', 'friction-incline-range', SLOPE, 'Pmax', (1000 + 0.3 * 1732.05) / 0.86603],
  ['normal-as-weight', 'friction-does-it-move', { W: 1500, P: 500, mu: 0.4 }, 'available', 0.4 * 1200],
  ['normal-as-weight', 'friction-repose', { mu: 0.5 }, 'alpha', 30],
  ['friction-direction', 'friction-capstan', POST, 'Pmin', 1000 * exp(0.25 * PI)],
  ['wrap-in-degrees', 'friction-capstan', POST, 'Pmax', 1000 * exp(45)],
  ['wrap-angle', 'friction-capstan', { ...POST, n: 1 }, 'Pmax', 1000 * exp(0.25 * PI)],
  ['wrong-surface', 'friction-stacked-blocks', { WA: 1000, WB: 2000, muFloor: 0.1 }, 'P', 950 / 0.85],
])('%s, in %s', (diagnosis, name, set, answer, typed) => {
  expect(diagnosisOf(loadCase(name), set, answer, typed)).toBe(diagnosis);
});

test('a mass that is added to forces without its g', () => {
  const problem = problemWith({
    parameters: { m: { fixed: 40, unit: 'kg' } },
    model: parse(`{ type: structure, ${loaded('{ at: C, weight: 9.81 * m }, { at: B, weight: 100 }')} }`),
    answers: { B: { value: 'reactions.B.y', unit: 'N' } },
  });
  expect(diagnosisOf(problem, {}, 'B', 40 / 5 + 100)).toBe('mass-for-weight');
});
