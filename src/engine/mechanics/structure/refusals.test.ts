import { readFileSync } from 'node:fs';
import { FIXTURES, refusalOf, variantAt } from '../../../../test/support/problems.js';
import { structureProblem } from '../../../../test/support/structures.js';
import { crate } from '../../../../test/support/textbook-structures.js';
import { loadProblem } from '../../problems/load.js';

const POINTS = 'points: { A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], E: [2, 0], Z: [0, 0] }';
const TRIANGLE = 'members: [A-B, B-C, A-C], supports: { A: pin, B: roller }';
const BEAM = 'bodies: { beam: { points: [A, B] } }';
const WHEEL = 'pulleys: { wheel: { at: E, radius: 1 } }';
const FLOOR = 'contacts: { floor: { on: A, normal: 90 deg, friction: 0.5 } }';

const refusal = (model, result) =>
  refusalOf(() => variantAt(structureProblem(model.startsWith('points') ? model : `${POINTS}, ${model}`, [result])));

test.each(['truss-mechanism', 'truss-redundant', 'friction-self-locking'])('%s', (name) => {
  const source = readFileSync(`${FIXTURES}/refusals/${name}.yaml`, 'utf8');
  const [, cause] = /must match: (.*)/.exec(source);
  expect(refusalOf(() => variantAt(loadProblem(source)))).toMatch(new RegExp(cause));
});

test.each([
  ['points: { A: { from: B, offset: [1, 0] }, B: { from: A, offset: [1, 0] } }', /A and B .* circular/],
  ['', /nothing in it but points/],
  ['members: [AB]', /such as A-B/],
  ['members: [A-A]', /to itself/],
  ['members: [A-b]', /unknown point b. Did you mean B/],
  ['members: [A-B, B-A]', /A-B is listed twice/],
  ['points: { A: [0, 0], BC: [1, 0], AB: [0, 1], C: [1, 1] }, members: [A-BC, AB-C]', /ABC is ambiguous/],
  ['members: [A-Z]', /zero length/],
  ['members: [A-B, B-C, C-D, D-A], supports: { A: pin, B: roller }', /joints C and D can sway. 4 joints need 8.*are 7/],
  ['members: [A-E, E-B], supports: { A: pin, B: pin }', /joint E can sway, although/],
  ['members: [A-B, B-C, A-C], supports: { A: roller, B: roller, C: roller }', /its supports let it slide or turn/],
  ['members: [A-B, B-C, A-C], supports: { A: pin, B: { type: roller, normal: 0 } }', /its supports let it/],
  [`${BEAM}, supports: { C: pin }`, /support at C holds nothing/],
  [`${BEAM}, supports: { A: { type: pin, normal: 0 } }`, /only a roller/],
  [`${BEAM}, supports: { A: { type: roller, normal: [0, 0] } }`, /zero vector/],
  ['bodies: { a: { points: [A, B] }, b: { points: [A, C] } }, supports: { A: fixed }', /could clamp any of a and b/],
  ['bodies: { a: { points: [A, A] } }', /A is listed twice/],
  [`${BEAM}, loads: [{ at: E, weight: 1 }]`, /load at E acts on nothing/],
  [`${BEAM}, loads: [{ at: beam, weight: 1 }]`, /beam is a body, but a point is needed/],
  [`${BEAM}, loads: [{ at: A }]`, /no size/],
  [`${BEAM}, loads: [{ at: A, magnitude: 1 }]`, /needs direction/],
  [`${BEAM}, loads: [{ at: A, weight: 1, direction: 0 }]`, /not direction/],
  [`${TRIANGLE}, loads: [{ on: A-B, from: A, to: B, intensity: 1 }]`, /two-force member/],
  [`${BEAM}, loads: [{ on: beam, from: A, to: Z, intensity: 1 }]`, /zero length/],
  [`${BEAM}, loads: [{ on: beam, from: A, to: D, intensity: 1, projected: true }]`, /per horizontal length/],
  [`${BEAM}, loads: [{ on: beam, from: A, to: B, intensity: sqrt(1 - s) }]`, /sqrt\(1 - s\)/],
  ['pulleys: { wheel: { at: E, radius: -1 } }', /radius is -1/],
  ['pulleys: { post: { at: E, radius: 1, friction: 0.2 } }, loads: [{ on: post, couple: 1 }]', /fixed to the ground/],
  [`${WHEEL}, cables: { rope: [wheel, C] }`, /needs a wrap/],
  [`${WHEEL}, cables: { rope: [A, wheel, B] }`, /could pass on either side/],
  [`${WHEEL}, cables: { rope: [A, whel, C] }`, /Did you mean wheel/],
  [`${WHEEL}, cables: { rope: [E, { over: wheel, wrap: cw }, C] }`, /no straight run of cable leads from E to wheel/],
  [`${WHEEL}, cables: { rope: [D, { over: wheel, turns: 1.5 }, C] }`, /whole number/],
  [`${BEAM}, contacts: { floor: { on: beam, normal: 90 deg } }`, /does not say where/],
  [`${BEAM}, contacts: { floor: { on: beam, at: [A, C], normal: 90 deg } }`, /not perpendicular/],
  ['contacts: { floor: { on: A, against: A, normal: 0 } }', /A and itself/],
  ['contacts: { floor: { on: A, normal: 0, friction: -0.1 } }', /friction is -0.1/],
  [`${TRIANGLE}, unknowns: [P]`, /P is declared but never used/],
  [`${TRIANGLE}, unknowns: [P], loads: [{ at: C, weight: P^2 }]`, /not linear in P/],
  [`${TRIANGLE}, unknowns: [P], loads: [{ at: C, magnitude: 1, direction: P }]`, /only in the size of a load/],
  [`${TRIANGLE}, given: { members.AD.force: 1 }`, /cannot be given/],
  [`${TRIANGLE}, given: { members.AB.force: reactions.A.magnitude }`, /not linear/],
  [`${TRIANGLE}, given: { members.AB.force: 3 m }`, /dimension/],
  [`${TRIANGLE}, search: { a: [0, 80] }, loads: [{ at: C, magnitude: 1, direction: a }]`, /Write 80 deg/],
  [`${TRIANGLE}, search: { a: [2, 1] }, loads: [{ at: C, weight: a }]`, /nothing to search/],
  [`${TRIANGLE}, search: { a: [0, 1], b: [0, 1] }`, /one name/],
])('an unsound structure: %s', (model, cause) => {
  expect(refusal(model, 'equilibrium')).toMatch(cause);
});

test.each([
  [
    `${BEAM}, supports: { A: pin, B: pin }`,
    'reactions.A.x',
    /redundant forces among support A, support B and body beam/,
  ],
  [`${BEAM}, supports: { A: pin }, loads: [{ at: B, weight: 1 }]`, 'reactions.A.y', /cannot balance.*body beam/],
  ['supports: { A: pin }, cables: { rope: [A, C] }, loads: [{ at: C, weight: 1 }]', 'cables.rope.T1', /move point C/],
  [
    'supports: { A: pin }, cables: { rope: [A, D] }, loads: [{ at: D, weight: 1 }]',
    'reactions.A.y',
    /rope would have to push/,
  ],
  [`${FLOOR}, loads: [{ at: A, force: [0, 1] }]`, 'contacts.floor.normal', /floor would have to pull/],
  [
    'supports: { D: pin, C: pin }, cables: { rope: [D, A, C] }, loads: [{ at: A, weight: 1 }]',
    'cables.rope.tension',
    /differs/,
  ],
  [`${TRIANGLE}, loads: [{ at: C, weight: 1 }], given: { members.BC.force: 5 }`, 'reactions.A.y', /contradict/],
  [crate(0.3), 'P', /Ask for limits.P.min/],
  [crate(0.3), 'contacts.floor.friction', /depends on P/],
  [crate('rough'), 'contacts.floor.limit', /rough/],
  [crate('1 / 3'), 'limits.P.atMax.mode', /slip and tip begin at the same value/],
  [crate(0.3, 'P', 'unknowns: [P], given: { contacts.floor.friction: -5 }'), 'P', /negative/],
  [`${FLOOR}, unknowns: [P], loads: [{ at: A, force: [P, 1] }]`, 'limits.P.max', /no equilibrium at any value/],
  [crate('mu', '20', 'search: { mu: [0, 1] }'), 'limits.mu.max', /still holds past the bound/],
  [crate('mu', '20', 'search: { mu: [0, 0.1] }'), 'limits.mu.min', /within its bounds/],
  [crate('mu', '20', 'search: { mu: [0, 1] }'), 'contacts.floor.limit', /depends on mu/],
  [
    `${BEAM}, unknowns: [P], loads: [{ at: B, weight: 10 }, { at: A, weight: 10 }, { at: B, force: [3, P] }],
     contacts: { a: { on: beam, at: A, normal: 90 deg, friction: 0.5 }, b: { on: beam, at: B, normal: 90 deg, friction: 0.5 } }`,
    'contacts.a.friction',
    /contact a.* can share the load/,
  ],
  [
    `contacts: { a: { on: A, normal: 90 deg, friction: 0.5 }, b: { on: B, normal: 90 deg, friction: 0.5 } }, unknowns: [P, Q],
     loads: [{ at: A, force: [P, -10] }, { at: B, force: [Q, -10] }]`,
    'limits.P.atMax.contacts.b.friction',
    /depends on Q/,
  ],
])('a result that statics does not fix: %s: %s', (model, result, cause) => {
  expect(refusal(model, result)).toMatch(cause);
});
