import fc from 'fast-check';
import { solveStructure } from '../../../../test/support/structures.js';
import { attempt, Refusal } from '../../messages/refusal.js';

const SETTINGS = { seed: 2, numRuns: 40 };
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

const frames = fc.record({
  turn: between(-3, 3),
  shift: fc.tuple(between(-1000, 1000), between(-1000, 1000)),
  length: fc.constantFrom(1e-6, 1e-3, 1, 1e3, 1e6),
  force: fc.constantFrom(1e-9, 1e-3, 1, 1e6, 1e9),
});
const HOME = { turn: 0, shift: [0, 0], length: 1, force: 1 };

function inFrame({ turn, shift, length, force }) {
  const turned = ([x, y]) => [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)];
  return {
    turned,
    place: (point) => turned(point).map((value, axis) => (value + shift[axis]) * length),
    push: (vector) => turned(vector).map((value) => value * force),
  };
}

/** A strip of triangles with uneven joints, each of them loaded. */
const joints = fc.array(fc.tuple(between(-0.3, 0.3), between(-0.3, 0.3), between(-50, 50), between(-50, 50)), {
  minLength: 3,
  maxLength: 12,
});

function strip(draws, frame = HOME) {
  const { turned, place, push } = inFrame(frame);
  return {
    points: Object.fromEntries(draws.map(([x, y], i) => [`J${i}_`, place([i + x, 2 * (i % 2) + y])])),
    members: draws.flatMap((_, i) => [i - 1, i - 2].filter((other) => other >= 0).map((other) => `J${other}_-J${i}_`)),
    supports: { J0_: 'pin', J2_: { type: 'roller', normal: turned([0, 1]) } },
    loads: draws.map(([, , x, y], i) => ({ at: `J${i}_`, force: push([x, y]) })),
  };
}

const forceIn = (solution, member) => solution.get(`members.${member.replace('-', '')}.force`);

test('every joint of a truss is in equilibrium', () => {
  const property = fc.property(joints, (draws) => {
    const model = strip(draws);
    const solution = solveStructure(model);
    for (const { at, force } of model.loads) {
      const reaction = ['x', 'y'].map((axis) => solution.get(`reactions.${at}.${axis}`) ?? 0);
      const total = force.map((value, axis) => value + reaction[axis]);
      for (const member of model.members.filter((ends) => ends.includes(at))) {
        const along = model.points[member.replace(at, '').replace('-', '')].map(
          (value, axis) => value - model.points[at][axis],
        );
        along.forEach((value, axis) => (total[axis] += (forceIn(solution, member) * value) / Math.hypot(...along)));
      }
      expect(Math.hypot(...total)).toBeLessThan(1e-6);
    }
  });
  fc.assert(property, SETTINGS);
});

test('member forces, and which are zero, do not depend on the axes or the units', () => {
  const property = fc.property(joints, frames, (draws, frame) => {
    const unloadedEnd = [...draws, [0, 0, 0, 0]];
    const [home, moved] = [HOME, frame].map((each) => solveStructure(strip(unloadedEnd, each)));
    for (const member of strip(unloadedEnd).members) {
      expect(forceIn(moved, member) / frame.force).toBeCloseTo(forceIn(home, member), 6);
    }
    expect(moved.get('zeroForceMembers')).toEqual(home.get('zeroForceMembers'));
    expect(moved.get('zeroForceMembers').length).toBeGreaterThanOrEqual(2);
  });
  fc.assert(property, SETTINGS);
});

const rigs = fc.record({
  floor: between(0.1, 0.9),
  top: between(0.1, 0.9),
  post: between(0.05, 0.5),
  height: between(0.5, 3),
  rise: between(-1, 2),
  rider: between(5, 200),
});

/** A crate that is pulled by a rope over a rough post, from under a block that is tied back. */
function rig({ floor, top, post, height, rise, rider }, pull, frame = HOME) {
  const { turned, place, push } = inFrame(frame);
  const points = {
    L: [0, 0],
    R: [2, 0],
    G: [1, 1.5],
    T: [2, height],
    B: [1, 3],
    S: [-4, 3 + rise],
    O: [8, 4],
    H: [8.5, 0],
  };
  return {
    points: Object.fromEntries(Object.entries(points).map(([name, point]) => [name, place(point)])),
    bodies: { crate: { points: ['G', 'T'] } },
    supports: { S: 'pin' },
    pulleys: { post: { at: 'O', radius: 0.5 * frame.length, friction: post } },
    cables: { tie: ['S', 'B'], rope: ['T', 'post', 'H'] },
    contacts: {
      floor: { on: 'crate', at: ['L', 'R'], normal: turned([0, 1]), friction: floor },
      top: { on: 'B', against: 'crate', normal: turned([0, 1]), friction: top },
    },
    loads: [
      { at: 'G', force: push([0, -100]) },
      { at: 'B', force: push([0, -rider]) },
      { at: 'H', magnitude: pull, direction: turned([0, -1]) },
    ],
    ...(pull === 'P' && { unknowns: ['P'] }),
    ...(pull === 'Q' && { search: { Q: [0, 5000 * frame.force] } }),
  };
}

test('just inside a limit holds, and just outside does not', () => {
  const property = fc.property(rigs, (sizes) => {
    const limit = solveStructure(rig(sizes, 'P')).get('limits.P.max');
    expect(solveStructure(rig(sizes, limit * (1 - 1e-6))).get('equilibrium')).toBe(true);
    expect(solveStructure(rig(sizes, limit * (1 + 1e-6))).get('equilibrium')).toBe(false);
  });
  fc.assert(property, SETTINGS);
});

test('a limit and its mode do not depend on the axes, the units, or whether it is searched for', () => {
  const property = fc.property(rigs, frames, fc.constantFrom('P', 'Q'), (sizes, frame, name) => {
    const [home, moved] = [solveStructure(rig(sizes, 'P')), solveStructure(rig(sizes, name, frame))];
    expect(moved.get(`limits.${name}.max`) / frame.force / home.get('limits.P.max')).toBeCloseTo(1, 7);
    const mode = attempt(() => home.get('limits.P.atMax.mode'));
    if (!(mode instanceof Refusal)) expect(moved.get(`limits.${name}.atMax.mode`)).toBe(mode);
  });
  fc.assert(property, SETTINGS);
});

test('the crate is in equilibrium at the limit', () => {
  const property = fc.property(rigs, (sizes) => {
    const solution = solveStructure(rig(sizes, 'P'));
    const at = (result) => solution.get(`limits.P.atMax.${result}`);
    expect(at('bodies.crate.T.x') + at('contacts.floor.x') - at('contacts.top.x')).toBeCloseTo(0, 6);
    expect(at('bodies.crate.T.y') + at('contacts.floor.normal') - at('contacts.top.normal')).toBeCloseTo(100, 6);
  });
  fc.assert(property, SETTINGS);
});
