import { solveStructure } from '../../../../../test/support/structures.js';
import { crate } from '../../../../../test/support/textbook-structures.js';

const doubt = (model, ...results) => solveStructure(model).doubt(new Set(results))?.key;

const roof = (rise) => `points: { A: [0, 0], B: [8, 0], C: [4, ${rise}] }, members: [A-B, B-C, A-C],
  supports: { A: pin, B: roller }, loads: [{ at: C, weight: 60 }]`;

const pushedDown = (friction) => `points: { A: [0, 0] }, unknowns: [P],
  contacts: { floor: { on: A, normal: 90 deg, friction: ${friction} } },
  loads: [{ at: A, weight: 100 }, { at: A, magnitude: P, direction: -45 deg }]`;

test.each([
  ['just holds', crate(0.3, '29.9', ''), 'equilibrium', 'closeVerdict'],
  ['just slips', crate(0.3, '30.1', ''), 'equilibrium', 'closeVerdict'],
  ['just tips', crate(0.9, '33.5', ''), 'equilibrium', 'closeVerdict'],
  ['slips, and is not asked whether', crate(0.3, '32', ''), 'contacts.floor.friction', 'doesNotHold'],
  ['tips just after it slips', crate(0.332), 'limits.P.atMax.mode', 'closeMode'],
  ['all but locks', pushedDown(0.99), 'limits.P.max', 'sensitiveLimit'],
  ['is all but flat', roof(0.002), 'members.AB.force', 'nearlyMechanism'],
])('doubts a structure that %s', (_, model, result, key) => {
  expect(doubt(model, result)).toBe(`structure.${key}`);
});

test.each([
  ['clearly holds', crate(0.3, '28', ''), 'equilibrium'],
  ['clearly slips', crate(0.3, '32', ''), 'equilibrium'],
  ['clearly slips first', crate(0.3), 'limits.P.atMax.mode'],
  ['has close modes, but is asked only for the limit', crate(0.332), 'limits.P.max'],
  ['is far from locking', pushedDown(0.7), 'limits.P.max'],
  ['is shallow', roof(0.3), 'members.AB.force'],
])('accepts a structure that %s', (_, model, result) => {
  expect(doubt(model, result)).toBeUndefined();
});

test('the regime changes with the mode, and only with it', () => {
  const [first, second, third] = [0.2, 0.3, 0.5].map((mu) =>
    solveStructure(crate(mu)).regime(new Set(['limits.P.max'])),
  );
  expect(second).toBe(first);
  expect(third).not.toBe(first);
});

test('a truss that is flat but for rounding is refused outright', () => {
  expect(() => solveStructure(roof(1e-7)).get('members.AB.force')).toThrow(/nearly a mechanism/);
});
