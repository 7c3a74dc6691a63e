import fc from 'fast-check';
import {
  circle,
  expectResults,
  hole,
  polygon,
  rectangle,
  solid,
  solve,
  whyRefused,
} from '../../../../test/support/bodies.js';

const { PI, sqrt } = Math;
const box = (corner, size, more) => ({ shape: 'box', corner, size, ...more });
const rod = (from, to, more) => ({ shape: 'rod', from, to, ...more });
const cylinder = (from, to, radius, more) => ({ shape: 'cylinder', from, to, radius, ...more });
const sphere = (center, radius, more) => ({ shape: 'sphere', center, radius, ...more });
const revolution = (x, radius, more) => ({ shape: 'revolution', x, radius, ...more });
const cube = box([0, 0, 0], [4, 4, 4]);

test.each([
  ['a particle', { shape: 'particle', at: [1, 2, 3], mass: 2 }, { Ix: 26, Iyz: 12, 'centroidal.I1': 0, I3: 0 }],
  ['a slanted rod', rod([0, 0], [3, 4], { mass: 3 }), { Iz: 25, Ix: 16, Ixy: 12, I3: 0, 'axis3.x': 0.6, 'axis3.z': 0 }],
  ['a graded rod', rod([0, 0], [0, -2], { density: '3 * s' }), { mass: 6, 'centroid.y': -4 / 3, Iz: 12, Iy: 0 }],
  [
    'a box',
    box([0, 0, 0], [1, 2, 3], { density: 2 }),
    { volume: 6, mass: 12, Ix: 52, Izx: 9, 'centroidal.Iy': 10, 'centroidal.Ixy': 0 },
  ],
  ['a cylinder', cylinder([0, 0, 0], [0, 3, 0], 2, { mass: 4 }), { volume: 12 * PI, Iy: 8, Ix: 16, ky: sqrt(2) }],
  [
    'a cone',
    { shape: 'cone', apex: [0, 0, 0], base: [0, 0, 4], radius: 2, mass: 10 },
    { 'centroid.z': 3, Iz: 12, Ix: 102 },
  ],
  ['a sphere', sphere([0, 0, 2], 1, { mass: 5 }), { volume: (4 * PI) / 3, Iz: 2, Ix: 22 }],
  [
    'a hemisphere',
    { shape: 'hemisphere', center: [0, 0], radius: 8, direction: [-3, 4], mass: 5 },
    { 'centroid.x': -1.8, Ix: 128, Iz: 128, Ixy: 0 },
  ],
  [
    'a ball by revolution',
    revolution([-1, 1], 'sqrt(1 - x^2)', { mass: 5 }),
    { volume: (4 * PI) / 3, 'centroid.x': 0, Ix: 2, Iy: 2 },
  ],
  [
    'a tube about z',
    { shape: 'revolution', z: [0, 3], radius: 2, innerRadius: 1, mass: 4 },
    { volume: 9 * PI, Iz: 10, Ix: 17 },
  ],
  [
    'a graded cone about y',
    { shape: 'revolution', y: [0, 1], radius: 'y', density: 'y' },
    { mass: PI / 4, 'centroid.y': 0.8, Iy: PI / 12 },
  ],
  ['a stepped shaft', revolution([0, 3], 'x < 1 ? 2 : 1'), { volume: 6 * PI, 'centroid.x': 1 }],
  [
    'a prism along x',
    { shape: 'prism', x: [0, 1], parts: [rectangle(0, 0, 2, 3)], density: 2 },
    { 'centroid.z': 1.5, Ix: 52, Izx: 9 },
  ],
  [
    'a prism along y',
    { shape: 'prism', y: [0, 2], parts: [polygon([0, 0], [3, 0], [0, 6])] },
    { 'centroid.z': 1, 'centroid.x': 2, Izx: 27 },
  ],
  [
    'a plate',
    { shape: 'plate', parts: [circle(0, 0, 2), hole(circle(0, 0, 1))], density: 4 },
    { mass: 12 * PI, Iz: 30 * PI, Ix: 15 * PI },
  ],
])('%s', (_, part, expected) => expectResults(solid([part]), expected));

test('a part takes the density of its model unless it has its own', () => {
  const parts = [box([0, 0, 0], [1, 1, 1]), box([1, 0, 0], [1, 1, 1], { density: 1 })];
  expectResults(solid(parts, { density: 3 }), { mass: 4, 'centroid.x': 0.75 });
});

test('nothing cancels far from the origin', () => {
  const parts = [0, 2].map((x) => box([1e9 + x, 1e9, 1e9], [2, 2, 2]));
  expectResults(solid(parts), { 'centroidal.Iz': 80 / 3, 'centroidal.Ixy': 0 }, 1e-7);
});

test('the axis of a repeated principal moment is doubted', () => {
  const solution = solve(solid([cube]));
  expect(solution.doubt(new Set(['axis1.x']))?.key).toBe('geometry.noPrincipalAxis');
  expect(solution.doubt(new Set(['axis3.x', 'I1']))).toBeUndefined();
});

describe('in any direction', () => {
  const component = fc.integer({ min: -9, max: 9 });
  const point = fc.tuple(component, component, component);
  const check = (...args) => fc.assert(fc.property(...args), { seed: 1725, numRuns: 30 });

  test('a cylinder has the same principal moments, and its own axis is one of them', () => {
    check(
      point,
      point.filter((run) => Math.hypot(...run) > 2),
      (from, run) => {
        const axes = { own: { origin: from, direction: run } };
        const transverse = 3 + Math.hypot(...run) ** 2;
        const model = solid(
          [
            cylinder(
              from,
              from.map((x, i) => x + run[i]),
              1,
              { mass: 12 },
            ),
          ],
          { axes },
        );
        expectResults(model, {
          'centroidal.I1': transverse,
          'centroidal.I2': transverse,
          'centroidal.I3': 6,
          'axes.own.I': 6,
        });
      },
    );
  });

  test('the moment about each principal axis is its principal moment', () => {
    check(point, point, (corner, at) => {
      const parts = [box(corner, [1, 2, 3]), { shape: 'particle', at, mass: 2 }];
      const solution = solve(solid(parts));
      for (const rank of [1, 2, 3]) {
        const direction = ['x', 'y', 'z'].map((axis) => solution.get(`axis${rank}.${axis}`));
        expectResults(solid(parts, { axes: { p: { origin: [0, 0, 0], direction } } }), {
          'axes.p.I': solution.get(`I${rank}`),
        });
      }
    });
  });

  test('a sphere is the sum of two hemispheres', () => {
    check(
      point,
      point.filter((run) => run.some(Boolean)),
      (center, direction) => {
        const halves = [1, -1].map((way) => ({
          shape: 'hemisphere',
          center,
          radius: 2,
          direction: direction.map((x) => way * x),
        }));
        expectResults(solid(halves), { volume: (32 * PI) / 3, 'centroidal.Ix': (256 * PI) / 15, 'centroidal.Iyz': 0 });
      },
    );
  });
});

test.each([
  [
    'a bore through two blocks',
    [cube, box([4, 0, 0], [4, 4, 4]), hole(cylinder([0, 2, 2], [8, 2, 2], 2))],
    128 - 32 * PI,
  ],
  [
    'a bore through the seam of two bars',
    [cylinder([0, 0], [1, 0], 2), cylinder([2, 0], [1, 0], 3), hole(cylinder([0, 0], [2, 0], 1))],
    11 * PI,
  ],
  ['a ball that touches every face', [cube, hole(sphere([2, 2, 2], 2))], 64 - (32 * PI) / 3],
  [
    'a cone cut from its cylinder',
    [cylinder([0, 0], [3, 4], 3), hole({ shape: 'cone', base: [0, 0], apex: [3, 4], radius: 3 })],
    30 * PI,
  ],
  [
    'the tip cut from a cone',
    [
      { shape: 'cone', base: [0, 0], apex: [0, 6], radius: 2 },
      hole({ shape: 'cone', base: [0, 3], apex: [0, 6], radius: 1 }),
    ],
    7 * PI,
  ],
  ['a corner cut from a block', [cube, hole(box([2, 2, 2], [2, 2, 2]))], 56],
  [
    'a plug in a bore',
    [cube, hole(cylinder([2, 2, 0], [2, 2, 4], 1)), cylinder([2, 2, 0], [2, 2, 4], 1, { density: 3 })],
    64 + 8 * PI,
  ],
  ['a rod into a ball', [sphere([0, 0, 0], 3), rod([0, 0], [0, 9])], 36 * PI + 9],
  [
    'a disc of known mass on its shaft',
    [cylinder([0, 0], [9, 0], 1), cylinder([4, 0], [5, 0], 3, { mass: 2 })],
    9 * PI + 2,
  ],
  [
    'a plate cut from a plate',
    [{ shape: 'plate', parts: [rectangle(0, 0, 2, 2)] }, hole({ shape: 'plate', parts: [circle(1, 1, 1)] })],
    4 - PI,
  ],
])('accepts %s', (_, parts, mass) => expectResults(solid(parts), { mass }));

test.each([
  ['a hole that misses', [cube, hole(sphere([9, 9, 9], 1))], /hole that leaves/],
  ['a bore longer than its block', [cube, hole(cylinder([2, 2, 0], [2, 2, 4.01], 1))], /hole that leaves/],
  [
    'a flat-ended bore through a ball',
    [sphere([0, 0, 0], 2), hole(cylinder([0, 0, -2], [0, 0, 2], 0.5))],
    /hole that leaves/,
  ],
  [
    'bores that cross',
    [cube, hole(cylinder([0, 1.3, 2], [4, 1.3, 2], 0.05)), hole(cylinder([0.9, 0, 2], [0.9, 4, 2], 0.05))],
    /holes that overlap/,
  ],
  ['blocks that overlap', [cube, box([3.9, 3.9, 3.9], [1, 1, 1])], /overlap/],
  ['a hole that outweighs the rest', [cube, hole(sphere([2, 2, 2], 1, { mass: 70 }))], /no mass/],
  ['moments that no body has', [cube, hole(sphere([3.5, 3.5, 3.5], 0.5, { mass: 50 }))], /no body has/],
  ['a negative mass', [sphere([0, 0], 1, { mass: -2 })], /"mass" is -2/],
  ['both mass and density', [sphere([0, 0], 1, { mass: 2, density: 3 })], /not both/],
  ['a density that turns negative', [rod([0, 0], [3, 0], { density: '2 - s' })], /"density" is negative/],
  ['a flat box', [box([0, 0, 0], [1, 0, 1])], /"size" is 0/],
  ['a cylinder of no length', [cylinder([1, 1], [1, 1], 1)], /same point/],
  [
    'a hemisphere with no direction',
    [{ shape: 'hemisphere', center: [0, 0], radius: 1, direction: [0, 0, 0] }],
    /cannot be zero/,
  ],
  ['a negative radius', [revolution([0, 2], '1 - x')], /"radius" is negative/],
  ['a hollow wider than its solid', [revolution([0, 2], 1, { innerRadius: 'x' })], /exceeds/],
  ['a prism with no range', [{ shape: 'prism', parts: [circle(0, 0, 1)] }], /one range/],
  ['an unsound section', [{ shape: 'plate', parts: [circle(0, 0, 1), hole(circle(1, 0, 0.5))] }], /hole that leaves/],
])('refuses %s', (_, parts, cause) => expect(whyRefused(solid(parts))).toMatch(cause));

test('a density per volume is refused for a rod, and so is the volume of one', () => {
  expect(whyRefused(solid([rod([0, 0], [1, 0])], { density: '7850 kg / (1 m^3)' }))).toMatch(/kg\/m/);
  expect(whyRefused(solid([rod([0, 0], [1, 0])]), 'volume')).toMatch(/no volume/);
});

describe('a hole in a part that has its own density', () => {
  const bored = (host, own) => solid([{ ...cube, ...host }, hole({ ...cylinder([2, 2, 0], [2, 2, 4], 1), ...own })]);

  test.each([
    ['takes the default of 1', { density: 7800 }, {}, /density 1, cut from part 1 \(box\), whose density is 7800/],
    ['takes the default from a part of stated mass', { mass: 640 }, {}, /whose density is 10\./],
    ['is the denser', { density: 2 }, { density: 8 }, /density 8/],
  ])('is refused if it %s', (_, host, own, cause) => expect(whyRefused(bored(host, own))).toMatch(cause));

  test('may be lighter, which leaves the difference', () => {
    expectResults(bored({ density: 8 }, { density: 3 }), { mass: 512 - 12 * PI });
  });
});

test('a direction may be an angle in the xy plane', () => {
  const dome = { shape: 'hemisphere', center: [0, 0], radius: 2, direction: '90 deg', mass: 5 };
  const model = solid([dome], { axes: { e: { origin: [0, 0], direction: 0 } } });
  expectResults(model, { 'centroid.x': 0, 'centroid.y': 0.75, 'axes.e.I': 8 });
});

test('a light rod adds nothing, and is no body by itself', () => {
  const light = { shape: 'rod', from: [0, 0], to: [3, 0], mass: 0 };
  expectResults(solid([light, { shape: 'particle', at: [3, 0], mass: 2 }]), { mass: 2, 'centroid.x': 3, Iz: 18 });
  expect(whyRefused(solid([light]))).toMatch(/no part has any mass/);
});
